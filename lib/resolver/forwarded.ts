import { isH3Error } from '../read/clients/find-body.js';
import { ErrorMessage, isMessageShaped } from '../message/error-message.js';
import { isPlainToken } from '../read/reply/reference.js';
import { isString } from '../support/values.js';
import { isPrivateName, isTellingCode } from '../support/private-names.js';
import type { Scene } from './scene.js';
import { STEPS } from './steps.js';

const KINDS = ['http', 'network', 'timeout', 'cancelled', 'other'];

const numberOrNull = (value: unknown): number | null =>
  typeof value === 'number' && value >= 0 && value < Infinity ? value : null;

/** Holds a message that a server sent to the same rules as the rest of its reply. */
function screened(message: ErrorMessage, { screen }: Scene): ErrorMessage | undefined {
  const { code, parameters } = message;
  const reference = isPlainToken(message.reference) ? message.reference : null;
  let isFit = true;
  const show = (line: string): string => {
    // A long id looks like a secret to the filter.
    const id = reference && line.endsWith(reference) ? reference : '';
    const text = screen.show(id ? `${line.slice(0, -id.length)}0` : line, 'field', true);
    isFit &&= !!text;
    return id && text ? text.slice(0, -1) + id : (text ?? '');
  };

  message.main = show(message.main);
  message.additional = message.additional.map(show);
  const fields = Object.entries(message.fields.toJSON());
  message.fields.clear();
  for (const [field, texts] of fields) {
    if (!isPrivateName(field)) message.fields.add({ [field]: texts.map(show) });
  }
  message.reference = reference;
  message.code = isString(code) && isTellingCode(code, true) ? code : null;
  // They are not shown, but may hold any part of a hidden text.
  message.parameters = parameters.every(isHarmless) ? parameters : [];
  return isFit ? message : undefined;

  function isHarmless(value: unknown): boolean {
    if (isString(value)) return !!screen.show(value, 'field', true);
    return typeof value === 'object' && value ? Object.values(value).every(isHarmless) : true;
  }
}

/** The message that `toNuxtError` put into the body, if it is sound. */
export function forwardedMessage(scene: Scene): ErrorMessage | undefined {
  const { failure, facts } = scene;
  const json = facts.body.resolved;
  if (!isMessageShaped(json)) return;
  const message = ErrorMessage.fromJSON(json);
  if (!KINDS.includes(message.kind) || !STEPS.some(({ rule }) => rule === message.rule)) return;
  message.status = numberOrNull(message.status);
  message.waitSeconds = numberOrNull(message.waitSeconds);
  // The app's own `createError` has no response, and has the text as its message.
  const isOwn = failure && isH3Error(failure) && failure.error.message === message.main;
  return isOwn ? message : screened(message, scene);
}
