import type { AxiosError, AxiosInstance } from 'axios';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolveErrorMessage } from '../resolve-error-message.js';
import { asObject, attempt, withCauses } from '../support/values.js';
import type { NotifierSettings, NotifyOptions } from './notifier.js';
import { type MessageListener, withoutRepeats } from './without-repeats.js';

/** What one request may set, under `errorMessage` in its axios config. */
export interface RequestErrorOptions extends NotifyOptions {
  /** Used in place of the instance's config. */
  config?: ErrorMessageConfig;
}

/** The settings of `attachErrorMessages`. */
export interface AttachOptions extends NotifierSettings {
  config?: ErrorMessageConfig | null;
  /** Shows a message. Cancellations, silent requests and repeats never reach it. */
  onMessage?: MessageListener;
}

/** An error that has passed the interceptor. Only CommonJS projects need this to see the member. */
export type AxiosErrorWithMessage = AxiosError & { errorMessage?: ErrorMessage };

declare module 'axios' {
  interface AxiosRequestConfig {
    /** Options for this request's error message. `false` is short for `{ silent: true }`. */
    errorMessage?: RequestErrorOptions | false;
  }
  interface AxiosError {
    /** Set by `attachErrorMessages`. */
    errorMessage?: ErrorMessage;
  }
}

/**
 * Sets `error.errorMessage` on each error of an axios instance, and rethrows the same error.
 * @returns a function that detaches the interceptor
 * @example attachErrorMessages(api, { config, onMessage: (message) => toast(message.main) });
 */
export function attachErrorMessages(
  instance: Pick<AxiosInstance, 'interceptors'>,
  { config, onMessage, dedupeMs }: AttachOptions = {},
): () => void {
  const show = withoutRepeats(onMessage, dedupeMs);
  /** A retry sends the request through the instance again, so its error comes by more than once. */
  const resolved = new WeakMap<object, ErrorMessage>();

  const id = instance.interceptors.response.use(undefined, async (error: unknown) => {
    // An earlier interceptor may have wrapped axios's error in its own.
    const chain = attempt(() => withCauses(error)) ?? [];
    const request = asObject(attempt(() => chain.find((link) => link.config)?.config));
    const own: RequestErrorOptions =
      request.errorMessage === false ? { silent: true } : asObject(request.errorMessage);
    const earlier = chain.map((link) => resolved.get(link)).find(Boolean);
    const message = earlier ?? (await resolveErrorMessage(error, own.config ?? config, own));
    if (chain[0]) resolved.set(chain[0], message);
    // Not enumerable, so that logs of the error stay as they were. It may also be frozen.
    attempt(() =>
      Object.defineProperty(error, 'errorMessage', {
        value: message,
        configurable: true,
        writable: true,
      }),
    );
    if (!earlier && !own.silent) show(message, error);
    throw error;
  });
  return () => instance.interceptors.response.eject(id);
}
