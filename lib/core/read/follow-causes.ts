import { isUserError } from '../message/user-error.js';
import { isErrorStatus } from '../status.js';
import { asObject, attempt, isObject, type UnknownObject } from '../support/values.js';
import type { Classify, Failure } from './failure.js';

/** Causes may be endless, or refer to each other. */
const MAX_LINKS = 100;

/** A wrapper may invent a 500, copy a status without its headers, or hide why no answer came. */
function knowsBetter(cause: Failure, wrapper: Failure): boolean {
  const { kind, status } = wrapper;
  if (kind !== 'http')
    return cause.kind === 'timeout' || (cause.kind === 'cancelled' && kind === 'network');
  if (wrapper.hasOwnWords || asObject(wrapper.error.data).resolvedErrorMessage) return false;
  if (status && cause.status === status) return !!cause.response;
  return !status || status === 500;
}

/** Finds the link of a cause chain that knows best how the request failed. `seen` gains each link. */
export function followCauses(
  error: unknown,
  classify: Classify,
  seen: UnknownObject[] = [],
): Failure | undefined {
  // The app has already said what a `UserError` means, whatever its cause is.
  if (!isObject(error) || isUserError(error) || seen.includes(error) || seen.length === MAX_LINKS)
    return;
  seen.push(error);
  const own = attempt(() => classify(error));
  if (own?.response && isErrorStatus(own.status)) return own;

  // Angular keeps the cause in `error`, but the body too when there is a status.
  const next = attempt(() => error.cause ?? error.networkError ?? (!own?.status && error.error));
  const cause = followCauses(next, classify, seen);
  return cause && (!own || attempt(() => knowsBetter(cause, own))) ? cause : own;
}
