import type { ErrorMessage, ErrorMessageJSON } from '../core/message/error-message.js';
import { isErrorStatus } from '../core/status.js';

/** The argument for `createError`. It has the status under the names of both h3 1 and h3 2. */
export interface NuxtErrorInput {
  statusCode: number;
  status: number;
  message: string;
  data: { resolvedErrorMessage: ErrorMessageJSON };
}

/**
 * Wraps a message for Nuxt's `createError`, so that it survives the payload and resolves to the same
 * message. A failure with no error status becomes 503 (network), 504 (timeout) or 500.
 * @example throw createError(toNuxtError(await resolveErrorMessage(error)));
 */
export function toNuxtError(message: ErrorMessage): NuxtErrorInput {
  const { kind, main } = message;
  const standIn = kind === 'network' ? 503 : kind === 'timeout' ? 504 : 500;
  const status = isErrorStatus(message.status) ? message.status : standIn;
  return {
    statusCode: status,
    status,
    message: main,
    data: { resolvedErrorMessage: message.toJSON() },
  };
}
