import type { Customization } from '../customization/customization.js';
import { isServerStatus, isStatusIn } from '../support/status.js';
import { builtInText } from '../i18n/built-in-text.js';
import { formatWait } from '../i18n/format-wait.js';
import type { Locale, MessageKey, MessageParams } from '../i18n/locale.js';
import { ErrorMessage } from '../message/error-message.js';
import { type Answer, ask, type Task } from '../support/task.js';
import { attempt, isFunction } from '../support/values.js';
import type { Scene } from './scene.js';
import { STEPS } from './steps.js';

export const MAX_OTHER_MESSAGES = 10;
const RETRYABLE_STATUSES = [408, 425, 429, 502, 503, 504];
/** Beside every 5xx, these are the failures that users take to support. */
const STATUSES_WITH_REFERENCE = [401, 403, 409];

/** What the app brings to one resolution. */
export interface Call {
  error: unknown;
  locale: Locale;
  fallback: unknown;
  custom: Customization | undefined;
}

function* say({ custom, locale }: Call, key: MessageKey, params?: MessageParams): Task<string> {
  return (custom && (yield* custom.translate(key, params))) ?? builtInText(locale, key, params);
}

function* askFallback({ error, fallback, custom }: Call): Task<Answer | undefined> {
  const text = yield* ask(fallback, [error], (cause) => custom?.report('slot', 'fallback', cause));
  if (text) return { text, isFromFunction: isFunction(fallback) };
}

/** Runs the steps, and builds the message around the first that yields. */
export function* compose(scene: Scene, call: Call): Task<ErrorMessage> {
  const { kind, facts } = scene;
  const { status, waitSeconds, reference } = facts;
  const { custom, locale } = call;
  const message = new ErrorMessage('');
  let answer: Answer | undefined;
  let lines: string[] = [];

  for (const { rule, when, slots, match, server, builtIn } of STEPS) {
    if (when?.(scene) === false) continue;
    if (rule === 'default' && call.fallback) answer = yield* askFallback(call);
    if (custom && slots) answer ??= yield* custom.answer(slots(scene), facts, waitSeconds);
    if (match) answer = custom?.matches?.first;
    const key = builtIn?.(scene);
    const texts = answer ? [answer.text] : key ? [yield* say(call, key)] : server?.(scene);
    if (!texts?.length) continue;
    [message.main, ...lines] = (texts.length > 1 ? new Set(texts) : texts) as [string];
    message.rule = rule;
    break;
  }

  const count = lines.splice(MAX_OTHER_MESSAGES).length;
  if (count) lines.push(yield* say(call, 'more', { count }));
  if (waitSeconds && !answer?.isFromFunction) {
    // An app's own locale may have a code that `Intl` refuses.
    const when = attempt(() => formatWait(waitSeconds, locale.code));
    if (when) lines.push(yield* say(call, 'wait', { when, seconds: waitSeconds }));
  }
  if (reference && (isServerStatus(status) || isStatusIn(STATUSES_WITH_REFERENCE, status))) {
    lines.push(yield* say(call, 'error_code', { correlationId: reference }));
  }

  for (const { field, text } of scene.issues.concat(custom?.matches?.issues ?? [])) {
    if (field) message.fields.append(field, text);
  }
  message.additional = lines;
  message.kind = kind;
  message.status = status;
  message.code = facts.body.codes[0] ?? null;
  message.waitSeconds = waitSeconds;
  message.reference = reference;
  message.retryable =
    kind === 'network' ||
    kind === 'timeout' ||
    waitSeconds !== null ||
    isStatusIn(RETRYABLE_STATUSES, status);
  message.parameters = answer?.parameters ?? [];
  return message;
}
