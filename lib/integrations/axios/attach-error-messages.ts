import type { AxiosInstance } from 'axios';
import type { ErrorMessageConfig } from '../../core/config/error-message-config.js';
import type { ErrorResolver } from '../../core/create-error-resolver.js';
import { resolveErrorMessage } from '../../main/resolve-error-message.js';
import {
  attachErrorResolver,
  type AttachResolverOptions,
  type RequestErrorOptions,
} from './attach-error-resolver.js';

/** The settings of `attachErrorMessages`. */
export interface AttachOptions extends AttachResolverOptions {
  config?: ErrorMessageConfig | null | undefined;
}

/**
 * Does what `attachErrorResolver` does, with the main entry's resolver and a config.
 * @returns a function that detaches the interceptor
 * @example attachErrorMessages(api, { config, onMessage: (message) => toast(message.main) });
 */
export function attachErrorMessages(
  instance: Pick<AxiosInstance, 'interceptors'>,
  { config, ...settings }: AttachOptions = {},
): () => void {
  const resolver: ErrorResolver = (error, given) => {
    const options = given as RequestErrorOptions;
    return resolveErrorMessage(error, options.config ?? config, options);
  };
  return attachErrorResolver(instance, resolver, settings);
}
