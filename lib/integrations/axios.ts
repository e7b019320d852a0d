import type { AxiosError } from 'axios';
import type { ErrorMessage } from '../core/message/error-message.js';
import type { RequestErrorOptions } from './axios/attach-error-resolver.js';

/** An error that has passed the interceptor. Only CommonJS projects need this to see the member. */
export type AxiosErrorWithMessage = AxiosError & { errorMessage?: ErrorMessage };

declare module 'axios' {
  interface AxiosRequestConfig {
    /** Options for this request's error message. `false` is short for `{ silent: true }`. */
    errorMessage?: RequestErrorOptions | false | undefined;
  }
  interface AxiosError {
    /** Set by `attachErrorMessages` and `attachErrorResolver`. */
    errorMessage?: ErrorMessage;
  }
}

// Each function has a file of its own, so that any bundler leaves the resolver out if it is not used.
export { type AttachOptions, attachErrorMessages } from './axios/attach-error-messages.js';
export {
  type AttachResolverOptions,
  attachErrorResolver,
  type RequestErrorOptions,
} from './axios/attach-error-resolver.js';
