import type { ErrorMessageConfig } from '../config/error-message-config.js';
import { type ConfigOrOptions, isConfig, type ResolveOptions } from '../options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolution } from '../resolution.js';
import { runAsync, runSync } from '../support/task.js';
import { isNoError } from './hook-values.js';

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
  isNoError(error) ? null : runSync(resolution(error, config, options, { listeners: {} }));

/** The async result once more. The listeners have heard of this error already. */
export const recheck = (
  error: unknown,
  config: ErrorMessageConfig | null | undefined,
  options: ResolveOptions | undefined,
): Promise<ErrorMessage> => runAsync(resolution(error, config, options, { listeners: {} }));
