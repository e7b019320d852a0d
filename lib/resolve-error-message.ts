import type { ErrorMessageConfig } from './config/error-message-config.js';
import type { ErrorMessage } from './message/error-message.js';
import type { ConfigOrOptions, ResolveOptions } from './options.js';
import { resolution } from './resolution.js';
import { runAsync, runSync } from './support/task.js';

/**
 * Declared as a method, whose parameters TypeScript compares both ways, so that a wrapper which
 * takes only a config has this type too. That form comes last, as `Parameters` reads the last.
 */
interface Signatures<Result> {
  resolve(error: unknown, config?: ConfigOrOptions, options?: ResolveOptions): Result;
  resolve(error: unknown, config?: ErrorMessageConfig | null, options?: ResolveOptions): Result;
}

/**
 * Turns whatever a catch block received into a message fit for an end user. It never rejects.
 * @example
 * const message = await resolveErrorMessage(error);
 * if (message.kind !== 'cancelled') toast(message.main, message.additional);
 */
export const resolveErrorMessage: Signatures<Promise<ErrorMessage>>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runAsync(resolution(error, config, options));

/**
 * The same for render code, which cannot wait: it skips promises and unread bodies.
 * @example const { main, additional } = resolveErrorMessageSync(error);
 */
export const resolveErrorMessageSync: Signatures<ErrorMessage>['resolve'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
) => runSync(resolution(error, config, options));
