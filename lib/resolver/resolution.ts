import { read } from '../read/read.js';
import { isAboutInput, isErrorStatus } from '../support/status.js';
import { locateFields } from '../interpret/stock/locate-fields.js';
import { isStalePage } from './advice.js';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { Listeners } from '../config/applied/settings.js';
import { DEFAULT_LOCALE, isLocale } from '../word/built-in-text.js';
import { ErrorMessage, isMessageShaped } from '../message/error-message.js';
import type { OnLimit } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { attempt } from '../support/values.js';
import { compose } from './compose.js';
import type { OnStep } from './run-steps.js';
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

  const received = yield* read(error, options, onLimit, custom);
  const { failure, kind, ownMessage, reply, body } = received;
  const facts = {
    ...received,
    ...reply,
    body:
      isAboutInput(reply.status) || !isErrorStatus(reply.status)
        ? { ...body, issues: locateFields(body, onLimit) }
        : body,
    isStalePage: !!attempt(() => isStalePage(reply, body, failure)),
  };
  const matches = custom && (yield* custom.match(facts.body, ownMessage, options));
  const screen = new Screen(facts, custom);
  const isUnconfirmed = received.mayHaveSucceeded;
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
