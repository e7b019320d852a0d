import type { ErrorMessageConfig } from './config/error-message-config.js';
import type { ResolveOptions } from './config/options.js';
import { CORE_PARTS } from './core-parts.js';
import type { ErrorMessage } from './message/error-message.js';
import { type ConfigOrOptions, resolution } from './resolution.js';
import { runAsync, runSync } from './support/task.js';

/**
 * The type of `resolveErrorMessage` and its sync form. It is declared as a method, because TypeScript
 * then also accepts a wrapper that takes only a config. That form comes last for `Parameters<>`.
 */
export interface ResolveSignatures<Result> {
  resolve(error: unknown, config?: ConfigOrOptions, options?: ResolveOptions): Result;
  resolve(error: unknown, config?: ErrorMessageConfig | null, options?: ResolveOptions): Result;
}

/**
 * Turns whatever a catch block received into a message fit for an end user. It never rejects.
 * With no config, the main entry uses all plugins, and `error-message-resolver/core` uses none.
 * @function
 * @example
 * const message = await resolveErrorMessage(error);
 * if (message.kind !== 'cancelled') toast(message.main, message.additional);
 */
export const resolveErrorMessage: ResolveSignatures<Promise<ErrorMessage>>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runAsync(resolution(CORE_PARTS, error, config, options));

/**
 * The same for render code, which cannot wait: it skips promises and unread bodies.
 * @function
 * @example const { main, additional } = resolveErrorMessageSync(error);
 */
export const resolveErrorMessageSync: ResolveSignatures<ErrorMessage>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runSync(resolution(CORE_PARTS, error, config, options));
