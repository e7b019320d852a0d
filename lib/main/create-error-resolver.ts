import type { ConfigData } from '../core/config/base-config.js';
import { mergeOptions, type ResolveOptions } from '../core/config/options.js';
import type { ErrorResolver } from '../core/create-error-resolver.js';
import { attempt } from '../core/support/values.js';
import { type ErrorMessageConfig, toConfig } from './error-message-config.js';
import { resolveErrorMessage } from './resolve-error-message.js';

export function createErrorResolver(
  config?: ErrorMessageConfig | ConfigData | null,
  options?: ResolveOptions,
): ErrorResolver {
  const bound = config == null ? config : toConfig(config);
  return (error, given) =>
    resolveErrorMessage(error, bound, attempt(() => mergeOptions(options, given)) ?? options);
}
