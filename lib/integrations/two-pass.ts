import type { ErrorMessageConfig } from '../core/config/error-message-config.js';
import type { ResolveOptions } from '../core/config/options.js';
import type { ErrorMessage } from '../core/message/error-message.js';
import { type ConfigOrOptions, isConfig, resolution } from '../core/resolution.js';
import { runAsync, runSync } from '../core/support/task.js';
import { MAIN_PARTS } from '../main/resolve-error-message.js';
import { isNoError } from './answers.js';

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
  isNoError(error)
    ? null
    : runSync(resolution(MAIN_PARTS, error, config, options, { listeners: {} }));

/** The async result once more. The listeners have heard of this error already. */
export const recheck = (
  error: unknown,
  config: ErrorMessageConfig | null | undefined,
  options: ResolveOptions | undefined,
): Promise<ErrorMessage> =>
  runAsync(resolution(MAIN_PARTS, error, config, options, { listeners: {} }));
