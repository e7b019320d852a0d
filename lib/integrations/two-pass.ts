import type { ErrorMessageConfig } from '../config/error-message-config.js';
import { type ConfigOrOptions, isConfig, type ResolveOptions } from '../resolver/options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolution } from '../resolver/resolution.js';
import { runSync } from '../support/task.js';
import { attempt } from '../support/values.js';

/** A hook's config and options. Options may stand in the config's place, and then the provided config applies. */
export const argumentsOf = (
  given: ConfigOrOptions | undefined,
  options: ResolveOptions | undefined,
  provided: ErrorMessageConfig | null | undefined,
): [config: ErrorMessageConfig | null | undefined, options: ResolveOptions | undefined] =>
  isConfig(given) ? [given, options] : [provided, given ? { ...given, ...options } : options];

/** The message for the first render. It tells no listener, as the full resolution follows. */
export const preview = (
  error: unknown,
  config: ErrorMessageConfig | null | undefined,
  options: ResolveOptions | undefined,
): ErrorMessage | null =>
  // `error && …` and an empty message slot are common ways to say "no error".
  error == null || error === false || error === ''
    ? null
    : runSync(resolution(error, config, options, { listeners: {} }));

/** A parser may put anything into `parameters`, so what cannot be compared counts as different. */
export const isSameMessage = (a: ErrorMessage | null, b: ErrorMessage | null): boolean =>
  !!attempt(() => JSON.stringify(a) === JSON.stringify(b));
