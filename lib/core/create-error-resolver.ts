import { checkConfig } from './config/checks.js';
import type { ErrorMessageConfig } from './config/error-message-config.js';
import { mergeOptions, type ResolveOptions } from './config/options.js';
import type { ErrorMessage } from './message/error-message.js';
import { resolveErrorMessage } from './resolve-error-message.js';
import { attempt } from './support/values.js';

/** Resolves an error with a bound config. The second argument is a fallback, or options. */
export type ErrorResolver = (
  error: unknown,
  fallbackOrOptions?: ResolveOptions['fallback'] | ResolveOptions,
) => Promise<ErrorMessage>;

/**
 * Binds a config and options, so that call sites need neither. A call's own options win.
 * @example
 * export const explain = createErrorResolver(teamConfig, { scopes: ['checkout'] });
 * const message = await explain(error, 'We could not load your basket.');
 */
export function createErrorResolver(
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions,
): ErrorResolver {
  if (config != null) checkConfig(config, 'the config', 'ErrorMessageConfig');
  return (error, given) =>
    resolveErrorMessage(error, config, attempt(() => mergeOptions(options, given)) ?? options);
}
