import { classify } from './classify.js';
import type { FailureKind } from './failure.js';
import { findFailures } from './find-failure.js';

declare const KIND: unique symbol;

/**
 * What a guard narrows to. Each client has its own shape and the request may lie down `cause`,
 * so every member is optional: the resolved message has the status whatever the client.
 */
export interface RequestFailure<Kind extends FailureKind = FailureKind> {
  /** A type alone. Without it, any `Error` would fit, and an `else` branch would see `never`. */
  readonly [KIND]: Kind;
  name?: string;
  message?: string;
  code?: string | number;
  status?: number | string;
  config?: unknown;
  request?: unknown;
  response?: { status?: number; statusCode?: number; headers?: unknown; data?: unknown };
  cause?: unknown;
}

const kindOf = (error: unknown): FailureKind | undefined => findFailures(error, classify)[0]?.kind;

/**
 * Is this a failed request, answered or not?
 * @example if (!isHttpError(error)) reportBug(error);
 */
export function isHttpError(error: unknown): error is RequestFailure {
  return !!kindOf(error);
}

/**
 * Did the request get no answer? Timeouts count, cancellations do not.
 * @example if (isNetworkError(error)) queueForLater(form);
 */
export function isNetworkError(error: unknown): error is RequestFailure<'network' | 'timeout'> {
  const kind = kindOf(error);
  return kind === 'network' || kind === 'timeout';
}

/**
 * Did the client give up waiting?
 * @example if (isTimeoutError(error)) retry();
 */
export function isTimeoutError(error: unknown): error is RequestFailure<'timeout'> {
  return kindOf(error) === 'timeout';
}

/**
 * Did the caller abort the request?
 * @example if (isCancelledError(error)) return;
 */
export function isCancelledError(error: unknown): error is RequestFailure<'cancelled'> {
  return kindOf(error) === 'cancelled';
}
