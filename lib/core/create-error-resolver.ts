import type { ConfigData } from './config/base-config.js';
import { type ErrorMessageConfig, toConfig } from './config/error-message-config.js';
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
 * Binds a config and options, so that call sites need neither. A call's own options win. The
 * config may be the plain data that `ErrorMessageConfig.from` takes.
 * @example
 * export const explain = createErrorResolver(teamConfig, { scopes: ['checkout'] });
 * const message = await explain(error, 'We could not load your basket.');
 */
export function createErrorResolver(
  config?: ErrorMessageConfig | ConfigData | null,
  options?: ResolveOptions,
): ErrorResolver {
  const bound = config == null ? config : toConfig(config);
  return (error, given) =>
    resolveErrorMessage(error, bound, attempt(() => mergeOptions(options, given)) ?? options);
}
