import { MAX_NESTING } from '../support/limits.js';
import { isErrorStatus } from '../support/status.js';
import { attempt, isObject } from '../support/values.js';
import { classify } from './classify.js';
import type { Classify, Failure } from './failure.js';

/** Wrappers invent a 500, copy a status without its headers, and blur why no answer came. */
function knowsBetter(cause: Failure, wrapper: Failure): boolean {
  if (wrapper.kind !== 'http') {
    return cause.kind === 'timeout' || (cause.kind === 'cancelled' && wrapper.kind === 'network');
  }
  if (wrapper.status && cause.status === wrapper.status) return !!cause.response;
  return !wrapper.status || wrapper.status === 500;
}

/** Finds the failed request behind a thrown value, or `null` if there is none. */
export function findFailure(
  error: unknown,
  recognise: Classify = classify,
  depth = 0,
): Failure | null {
  if (!isObject(error) || depth > MAX_NESTING) return null;
  const own = attempt(() => recognise(error)) ?? null;
  if (own?.response && isErrorStatus(own.status)) return own;

  // Angular keeps the cause in `error`, but the body too when there is a status.
  const next = attempt(() => error.cause ?? error.networkError ?? (!own?.status && error.error));
  const cause = findFailure(next, recognise, depth + 1);
  return cause && (!own || knowsBetter(cause, own)) ? cause : own;
}
