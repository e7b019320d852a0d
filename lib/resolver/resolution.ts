import { classify } from '../clients/classify.js';
import { findFailure } from '../clients/find-failure.js';
import { mayHaveSucceeded } from '../clients/may-have-succeeded.js';
import { failureOfBody } from '../clients/own-body.js';
import { isPlainToken } from '../reply/reference.js';
import { kindOfAbort } from '../clients/recogniser.js';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { Listeners } from '../customization/settings.js';
import { DEFAULT_LOCALE, isLocale } from '../i18n/built-in-text.js';
import { type ErrorKind, ErrorMessage, isMessageShaped } from '../message/error-message.js';
import { readReply } from '../reply/read-reply.js';
import type { OnLimit } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { asString, attempt, isString, peek } from '../support/values.js';
import { compose } from './compose.js';
import type { OnStep } from './run-steps.js';
import { readFacts } from './facts.js';
import { forwardedMessage } from './forwarded.js';
import { type ConfigOrOptions, isConfig, type ResolveOptions } from './options.js';
import type { Scene } from './scene.js';
import { Screen } from './screen.js';

/** Watches a resolution in place of the app's listeners. */
export interface Observer {
  listeners: Listeners;
  onScene?: (scene: Scene) => void;
  onStep?: OnStep;
}

const revive = (value: unknown): ErrorMessage | false | undefined =>
  attempt(
    () =>
      isMessageShaped(value) &&
      (value instanceof ErrorMessage ? value : ErrorMessage.fromJSON(value)),
  );

export const messageOf = (error: unknown): string =>
  isString(error) ? error : asString(peek(error, 'message'));

function* resolve(
  error: unknown,
  config: ErrorMessageConfig | undefined,
  options: ResolveOptions,
  observer: Observer | undefined,
): Task<ErrorMessage> {
  const { signal, now, locale: asked } = options;
  const locale = isLocale(asked) ? asked : (config?.getLocale() ?? DEFAULT_LOCALE);
  const custom = config?.customize(error, locale, observer?.listeners);
  if (asked && asked !== locale) custom?.report('option', 'locale', asked);
  const onLimit: OnLimit = (limit) => custom?.report('limit', limit);

  const found = findFailure(error, custom?.recognise ?? classify);
  const failure = options.asBody ? (attempt(() => failureOfBody(error, found)) ?? null) : found;
  let kind: ErrorKind = failure?.kind ?? 'other';
  // An answer that came before the abort is still the answer.
  if (signal?.aborted && kind !== 'http' && kind !== 'timeout') kind = kindOfAbort(signal);

  const facts = readFacts(failure, yield* readReply(failure, onLimit), onLimit, now, custom);
  // React masks a server's error, and leaves the id that it was logged under.
  const digest = !failure && peek(error, 'digest');
  if (isPlainToken(digest)) [facts.reference, facts.isServerFault] = [digest, true];
  const ownMessage = !failure || failure.isSdk ? messageOf(error) : '';
  const matches = custom && (yield* custom.match(facts.body, ownMessage, options));
  const screen = new Screen(facts, custom);
  const isUnconfirmed =
    kind !== 'cancelled' && mayHaveSucceeded(error, failure, facts.status, options.isWrite);
  const scene: Scene = {
    isUnconfirmed,
    error,
    failure,
    kind,
    facts,
    screen,
    matches,
    custom,
    locale,
    options,
  };
  observer?.onScene?.(scene);

  const forwarded = attempt(() => forwardedMessage(scene));
  if (forwarded) return forwarded;
  const message = yield* compose(scene, observer?.onStep);
  custom?.announce(message);
  return message;
}

/** The whole resolution, for the sync and the async entry. */
export function* resolution(
  error: unknown,
  given?: ConfigOrOptions,
  options?: ResolveOptions | null,
  observer?: Observer,
): Task<ErrorMessage> {
  const config = isConfig(given) ? given : undefined;
  try {
    const all = config || !given ? options : { ...given, ...options };
    return revive(error) || (yield* resolve(error, config, all ?? {}, observer));
  } catch (cause) {
    // Reads of the error and the app's functions have guards of their own, so the options are
    // unusable, or the engine lacks a built-in.
    attempt(() =>
      config
        ?.customize(error, DEFAULT_LOCALE, observer?.listeners)
        .report('slot', 'resolver', cause),
    );
    const message = new ErrorMessage(DEFAULT_LOCALE.messages.unknown);
    message.rule = 'builtIn';
    return message;
  }
}
