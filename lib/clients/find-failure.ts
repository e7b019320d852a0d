import { isErrorStatus, isServerStatus } from '../support/status.js';
import { asBag, attempt, type Bag, isList, isObject } from '../support/values.js';
import { ownMembersOf } from './clues.js';
import type { Classify, Failure } from './failure.js';

/** Causes and batches may be endless, or refer to each other. */
const MAX_LINKS = 100;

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
  const { kind, status } = wrapper;
  if (kind !== 'http')
    return cause.kind === 'timeout' || (cause.kind === 'cancelled' && kind === 'network');
  if (hasOwnWords(wrapper, cause)) return false;
  if (status && cause.status === status) return !!cause.response;
  return !status || status === 500;
}

/** The errors of an `AggregateError`, or what `allSettled` rejected. */
function batchIn(error: Bag): unknown[] | undefined {
  if (error.status === 'rejected') return [error.reason];
  const batch = error.name === 'AggregateError' ? error.errors : error;
  return isList(batch) ? batch.filter((entry) => asBag(entry).status !== 'fulfilled') : undefined;
}

/** A refusal tells a user most, then a 5xx, then no answer, and a cancellation nothing. */
function rankOf({ kind, status }: Failure): number {
  if (kind === 'http') return isServerStatus(status) ? 2 : 3;
  return kind === 'cancelled' ? 0 : 1;
}

/** Finds the failed request behind a thrown value, or `null` if there is none. */
export function findFailure(thrown: unknown, recognise: Classify): Failure | null {
  const seen = new Set<unknown>();

  function findAmongHeld(error: Bag): Failure | null {
    const batch = batchIn(error);
    const held = batch ?? ownMembersOf(error).filter((member) => member.message ?? member.response);
    const [best] = held
      .flatMap((member) => find(member, !!batch) ?? [])
      .sort((a, b) => rankOf(b) - rankOf(a));
    return best ? { ...best, isSdk: true } : null;
  }

  function find(error: unknown, mayLookDown: boolean): Failure | null {
    if (!isObject(error) || seen.has(error) || seen.size === MAX_LINKS) return null;
    seen.add(error);
    const own = attempt(() => recognise(error)) ?? null;
    if (own?.response && isErrorStatus(own.status)) return own;

    // Angular keeps the cause in `error`, but the body too when there is a status.
    const next = attempt(() => error.cause ?? error.networkError ?? (!own?.status && error.error));
    const cause = find(next, mayLookDown);
    if (cause && (!own || attempt(() => knowsBetter(cause, own)))) return cause;
    return own ?? ((mayLookDown && attempt(() => findAmongHeld(error))) || null);
  }

  return find(thrown, true);
}
