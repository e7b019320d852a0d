import type { AxiosInstance } from 'axios';
import type { ErrorMessageConfig } from '../../core/config/error-message-config.js';
import type { ErrorResolver } from '../../core/create-error-resolver.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import { asObject, attempt, withCauses } from '../../core/support/values.js';
import { answerOf } from '../answers.js';
import {
  type MessageListener,
  type NotifierSettings,
  type NotifyOptions,
  withoutRepeats,
} from '../notifier.js';

/** What one request may set, under `errorMessage` in its axios config. */
export interface RequestErrorOptions extends NotifyOptions {
  /** Used in place of the config that `attachErrorMessages` was given. */
  config?: ErrorMessageConfig | undefined;
}

/** The settings of `attachErrorResolver`. */
export interface AttachResolverOptions extends NotifierSettings {
  /** Shows a message. Cancellations, silent requests and repeats never reach it. */
  onMessage?: MessageListener | undefined;
}

/**
 * Sets `error.errorMessage` on each error of an axios instance, and rethrows the same error. It
 * takes any resolver, a lazy one too, and brings none into the bundle.
 * @returns a function that detaches the interceptor
 * @example attachErrorResolver(api, explain, { onMessage: (message) => toast(message.main) });
 */
export function attachErrorResolver(
  instance: Pick<AxiosInstance, 'interceptors'>,
  resolver: ErrorResolver,
  { onMessage, dedupeMs }: AttachResolverOptions = {},
): () => void {
  const show = withoutRepeats(onMessage, dedupeMs);
  /** A retry sends the request through the instance again, so its error comes by more than once. */
  const resolved = new WeakMap<object, ErrorMessage>();

  const id = instance.interceptors.response.use(undefined, async (error: unknown) => {
    // An earlier interceptor may have wrapped axios's error in its own.
    const chain = withCauses(error);
    const request = asObject(attempt(() => chain.find((link) => link.config)?.config));
    const own: RequestErrorOptions =
      request.errorMessage === false ? { silent: true } : asObject(request.errorMessage);
    const earlier = chain.map((link) => resolved.get(link)).find(Boolean);
    const message = earlier ?? (await answerOf(resolver, error, own));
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
