import type { ResolveOptions } from '../core/config/options.js';
import { FAILURE_TEXTS } from '../core/localize/failure-texts.js';
import { entryOf } from '../core/localize/locale.js';
import { type ErrorMessage, lineOf, messageOf, type Rule } from '../core/message/error-message.js';
import { userErrorIn } from '../core/message/user-error.js';
import { partsOf } from '../core/read/error-parts.js';
import { type Classify, classifyBy, whyNoAnswer } from '../core/read/failure.js';
import { followCauses } from '../core/read/follow-causes.js';
import { kindOf, mayHaveSucceeded, situationOfFailure } from '../core/read/may-have-succeeded.js';
import { CLIENT_RECOGNISERS, GENERAL_RECOGNISERS } from '../core/read/recognisers.js';
import {
  actionFor,
  factsOf,
  isRetryable,
  NO_ANSWER_KEYS,
  SITUATION_ACTIONS,
} from '../core/status.js';
import { asString, attempt, ignore, isFunction, isText, peek } from '../core/support/values.js';

async function askSafely(fallback: unknown, error: unknown): Promise<unknown> {
  return Promise.resolve(attempt(() => (isFunction(fallback) ? fallback(error) : fallback))).catch(
    ignore,
  );
}

/** XMLHttpRequest, Angular and RTK Query have these statuses if no answer came. */
const NO_ANSWER_STATUSES: unknown[] = [0, 'FETCH_ERROR', 'TIMEOUT_ERROR'];

const classify: Classify = (error) =>
  classifyBy(partsOf(error), [
    ...CLIENT_RECOGNISERS,
    ({ status }) =>
      NO_ANSWER_STATUSES.includes(status ?? asString(error.status)) &&
      whyNoAnswer(asString(error.error)),
    ...GENERAL_RECOGNISERS,
  ]);

/** The message for when the resolver cannot be loaded. It reads no body, and knows the core's clients. */
export async function standInFor(error: unknown, options: ResolveOptions): Promise<ErrorMessage> {
  const { signal, isWrite, locale } = options;
  const failure = followCauses(error, classify) ?? null;
  const userError = failure ? undefined : userErrorIn(error);
  const kind = userError ? 'other' : kindOf(error, failure, signal);
  const status = failure?.status ?? null;
  const facts = factsOf(status);
  // An SDK's error is not recognised here, but a gateway's status on it must still give the warning.
  const anyStatus = status ?? (Number(peek(error, 'status')) || null);
  // No body is read here, so a success that was thrown may have had any outcome.
  const circumstances = { signal, isUnreadable: !!status };
  const isUnconfirmed = mayHaveSucceeded(error, failure, anyStatus, isWrite, circumstances);
  const situation = situationOfFailure(failure, isUnconfirmed) ?? facts.situation;
  const noAnswerKey = NO_ANSWER_KEYS[kind];
  const generalKey = noAnswerKey ?? facts.key;
  const key = situation ?? generalKey;

  // If an app's own locale lacks a text, prefer its general text to English.
  // For an unconfirmed write, add the English warning too.
  const textOf = (name: string): string | undefined => entryOf(locale?.messages, name);
  const keys =
    textOf(key) || !textOf(generalKey) ? [key] : [generalKey, ...(isUnconfirmed ? [key] : [])];
  let lines = keys.map((name) =>
    lineOf(textOf(name) ?? entryOf(FAILURE_TEXTS, name) ?? name, 'builtIn', name),
  );

  // As in the resolver, a fallback never replaces a warning or the text for a request with no answer.
  const ofApp =
    userError?.message ||
    (!noAnswerKey && !isUnconfirmed && (await askSafely(options.fallback, error)));
  if (isText(ofApp))
    lines = [
      lineOf(ofApp, 'app', null, userError?.field),
      ...(situation || facts.hasAdvice ? lines : []),
    ];

  const message = messageOf(lines);
  message.rule = isText(ofApp) ? 'default' : noAnswerKey ? (kind as Rule) : 'builtIn';
  message.kind = kind;
  message.status = status;
  message.retryable = isRetryable(kind, status);
  message.mayHaveSucceeded = isUnconfirmed;
  message.action = situation ? SITUATION_ACTIONS[situation] : actionFor(kind, status);
  if (userError) {
    const { code = null, action, field } = userError;
    if (field) message.fields.append(field, message.main);
    Object.assign(message, { code, action, rule: 'custom' });
  }
  return message;
}
