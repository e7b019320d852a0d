import { MAX_NESTING } from '../support/limits.js';
import { isErrorStatus } from '../support/status.js';
import { asBag, attempt, isObject } from '../support/values.js';
import { classify } from './classify.js';
import type { Classify, Failure } from './failure.js';

/** Did the app give its h3 error a message, where h3 would have copied the cause's? */
function hasOwnWords({ error, status }: Failure, cause: Failure): boolean {
  if (asBag(error.data).resolvedErrorMessage) return true;
  return (
    status !== 500 &&
    'statusMessage' in error &&
    !!error.message &&
    error.message !== cause.error.message
  );
}

/** Wrappers invent a 500, copy a status without its headers, and blur why no answer came. */
function knowsBetter(cause: Failure, wrapper: Failure): boolean {
  if (wrapper.kind !== 'http') {
    return cause.kind === 'timeout' || (cause.kind === 'cancelled' && wrapper.kind === 'network');
  }
  if (hasOwnWords(wrapper, cause)) return false;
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
  return cause && (!own || attempt(() => knowsBetter(cause, own))) ? cause : own;
}
