import { kindOfAbort } from '../clients/recogniser.js';
import { findFailure } from '../clients/find-failure.js';
import type { Customization } from '../customization/customization.js';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ResolveOptions } from './options.js';
import { DEFAULT_LOCALE, isLocale } from '../i18n/built-in-text.js';
import { ErrorMessage, isMessageShaped } from '../message/error-message.js';
import { readFacts } from './facts.js';
import { readReply } from '../reply/read-reply.js';
import type { OnLimit } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { asBag, asString, attempt, isString } from '../support/values.js';
import { compose } from './compose.js';
import { Scene } from './scene.js';

const revive = (value: unknown): ErrorMessage | false | undefined =>
  attempt(
    () =>
      isMessageShaped(value) &&
      (value instanceof ErrorMessage ? value : ErrorMessage.fromJSON(value)),
  );

function* resolve(
  error: unknown,
  config: ErrorMessageConfig | null | undefined,
  options: ResolveOptions,
  isQuiet: boolean | undefined,
): Task<ErrorMessage> {
  const { signal, now, locale: asked } = options;
  const locale = isLocale(asked) ? asked : (config?.getLocale?.() ?? DEFAULT_LOCALE);
  const custom: Customization | undefined = config?.customize?.(error, locale, isQuiet);
  if (asked && asked !== locale) custom?.report('option', 'locale', asked);
  const onLimit: OnLimit = (limit) => custom?.report('limit', limit);

  const failure = findFailure(error, custom?.recognise);
  let kind: ErrorMessage['kind'] = failure?.kind ?? 'other';
  // An answer that came before the abort is still the answer.
  if (signal?.aborted && kind !== 'http' && kind !== 'timeout') kind = kindOfAbort(signal);

  const facts = readFacts(yield* readReply(failure, onLimit), onLimit, now, custom);
  if (custom) {
    if (kind === 'other') {
      facts.body.texts.push(
        isString(error) ? error : asString(attempt(() => asBag(error).message)),
      );
    }
    yield* custom.match(facts.body, options);
  }
  const scene = new Scene(kind, facts, custom);
  const forwarded = revive(facts.body.resolved);
  // The app's own `createError` has the text as its message. Any other came from a server.
  if (
    forwarded &&
    (attempt(() => failure?.error.message) === forwarded.main || scene.mayShow(forwarded))
  )
    return forwarded;

  const message = yield* compose(scene, {
    error,
    locale,
    custom,
    fallback: options.fallback,
  });
  custom?.announce(message);
  return message;
}

/** The whole resolution, for the sync and the async entry. A quiet one tells no listener. */
export function* resolution(
  error: unknown,
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions | null,
  isQuiet?: boolean,
): Task<ErrorMessage> {
  try {
    return revive(error) || (yield* resolve(error, config, options ?? {}, isQuiet));
  } catch {
    // Reads of the error and the app's functions have guards of their own, so the config or the
    // options are unusable.
    const message = new ErrorMessage(DEFAULT_LOCALE.messages.unknown);
    message.rule = 'builtIn';
    return message;
  }
}
