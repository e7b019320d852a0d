import { checkConfig } from '../core/config/checks.js';
import { mergeOptions, type ResolveOptions } from '../core/config/options.js';
import type { ErrorResolver } from '../core/create-error-resolver.js';
import { attempt } from '../core/support/values.js';
import type { ErrorMessageConfig } from './error-message-config.js';
import { resolveErrorMessage } from './resolve-error-message.js';

export function createErrorResolver(
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions,
): ErrorResolver {
  if (config != null) checkConfig(config, 'the config', 'ErrorMessageConfig');
  return (error, given) =>
    resolveErrorMessage(error, config, attempt(() => mergeOptions(options, given)) ?? options);
}
