import type { FailureKind } from './message/error-message.js';
import { followCauses } from './read/follow-causes.js';
import { classifyClientError } from './read/recognisers.js';
import { gotNoAnswer } from './status.js';

/**
 * What a guard narrows to. Each client has its own shape and the request may lie down `cause`,
 * so every member is optional: the resolved message has the status whatever the client.
 */
export interface RequestFailure<Kind extends FailureKind = FailureKind> {
  /** This member exists only in the type. Without it, any `Error` would fit, and an `else` branch would see `never`. */
  readonly '~kind': Kind;
  name?: string;
  message?: string;
  code?: string | number;
  status?: number | string;
  config?: unknown;
  request?: unknown;
  response?: { status?: number; statusCode?: number; headers?: unknown; data?: unknown };
  cause?: unknown;
}

const clientKindOf = (error: unknown): FailureKind | undefined =>
  followCauses(error, classifyClientError)?.kind;

/**
 * Is this a failed request, answered or not? In `error-message-resolver/core`, the guards know
 * only axios, fetch, ofetch and ky.
 * @example if (!isHttpError(error)) reportBug(error);
 */
export function isHttpError(error: unknown): error is RequestFailure {
  return !!clientKindOf(error);
}

/**
 * Did the request get no answer? Timeouts count, cancellations do not.
 * @example if (isNetworkError(error)) queueForLater(form);
 */
export function isNetworkError(error: unknown): error is RequestFailure<'network' | 'timeout'> {
  return gotNoAnswer(clientKindOf(error));
}

/**
 * Did the client give up waiting?
 * @example if (isTimeoutError(error)) retry();
 */
export function isTimeoutError(error: unknown): error is RequestFailure<'timeout'> {
  return clientKindOf(error) === 'timeout';
}

/**
 * Did the caller abort the request?
 * @example if (isCancelledError(error)) return;
 */
export function isCancelledError(error: unknown): error is RequestFailure<'cancelled'> {
  return clientKindOf(error) === 'cancelled';
}
