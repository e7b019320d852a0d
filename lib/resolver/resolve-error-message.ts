import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ConfigOrOptions, ResolveOptions } from './options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { runAsync, runSync } from '../support/task.js';
import { resolution } from './resolution.js';

/**
 * Turns whatever a catch block received into a message fit for an end user. It never rejects.
 * @example
 * const message = await resolveErrorMessage(error);
 * if (message.kind !== 'cancelled') toast(message.main, message.additional);
 */
export function resolveErrorMessage(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): Promise<ErrorMessage>;
/** The form with a config. It comes last, as `Parameters` reads the last signature. */
export function resolveErrorMessage(
  error: unknown,
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions,
): Promise<ErrorMessage>;
export function resolveErrorMessage(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): Promise<ErrorMessage> {
  return runAsync(resolution(error, config, options));
}

/**
 * The same for render code, which cannot wait: it skips promises and unread bodies.
 * @example <p role="alert">{resolveErrorMessageSync(error).main}</p>
 */
export function resolveErrorMessageSync(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): ErrorMessage;
/** The form with a config. It comes last, as `Parameters` reads the last signature. */
export function resolveErrorMessageSync(
  error: unknown,
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions,
): ErrorMessage;
export function resolveErrorMessageSync(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): ErrorMessage {
  return runSync(resolution(error, config, options));
}
