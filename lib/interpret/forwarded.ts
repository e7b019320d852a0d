import { ErrorMessage, isMessageShaped } from '../message/error-message.js';
import { isH3Error } from '../read/clients/find-body.js';
import type { Received } from '../read/read.js';
import { isPlainToken } from '../read/reply/reference.js';
import { isPrivateName, isTellingCode } from '../support/private-names.js';
import { isObject, isString } from '../support/values.js';
import { tidy } from './filter/tidy.js';
import type { JudgeText } from './judge-text.js';

const KINDS = 'http network timeout cancelled other'.split(' ');
const STEPS =
  'cancelled timeout network custom maintenance code pattern rateLimit status validation description knownCode default builtIn'.split(
    ' ',
  );
const ACTIONS = 'retry wait signIn pay contact reload fix check'.split(' ');

const numberOrNull = (value: unknown): number | null =>
  typeof value === 'number' && value >= 0 && value < Infinity ? value : null;

/** Holds a message that a server sent to the same standard as the rest of its reply. */
function filtered(message: ErrorMessage, judge: JudgeText): ErrorMessage | undefined {
  const { main, additional, code, parameters } = message;
  const reference = isPlainToken(message.reference) ? message.reference : null;
  const fields = Object.entries(message.fields.toJSON()).filter(([field]) => !isPrivateName(field));
  // A long id looks like a secret to the filter.
  const isFit = (line: string): boolean =>
    judge(reference ? line.replace(reference, '0') : line, { use: 'field' }).is === 'own';
  const isHarmless = (value: unknown): boolean =>
    isString(value) ? isFit(value) : !isObject(value) || Object.values(value).every(isHarmless);
  if (![main, ...additional, ...fields.flatMap(([, texts]) => texts)].every(isFit)) return;

  return ErrorMessage.fromJSON({
    ...message.toJSON(),
    main: tidy(main),
    additional: additional.map(tidy),
    fields: Object.fromEntries(fields.map(([field, texts]) => [field, texts.map(tidy)])),
    reference,
    code: isString(code) && isTellingCode(code, true) ? code : null,
    // They are not shown, but may hold any part of a hidden text.
    parameters: parameters.every(isHarmless) ? parameters : [],
  });
}

/** The message that `toNuxtError` put into the body, if it is sound. */
export function forwardedMessage(
  { failure, body }: Received,
  judge: JudgeText,
): ErrorMessage | undefined {
  const json = body.resolved;
  if (!isMessageShaped(json) || !KINDS.includes(json.kind) || !STEPS.includes(json.rule)) return;
  const message = ErrorMessage.fromJSON({
    ...json,
    status: numberOrNull(json.status),
    waitSeconds: numberOrNull(json.waitSeconds),
    action: ACTIONS.find((action) => action === json.action),
  });
  // The app's own `createError` has no response, and has the text as its message.
  const isOwn = failure && isH3Error(failure) && failure.error.message === message.main;
  return isOwn ? message : filtered(message, judge);
}
