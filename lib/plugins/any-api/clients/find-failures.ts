import type { Classify, Failure } from '../../../core/read/failure.js';
import { followCauses } from '../../../core/read/follow-causes.js';
import {
  asObject,
  attempt,
  isList,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import { ownMembersOf } from './own-members.js';

/** The errors of an `AggregateError`, what `allSettled` rejected, or those under any other name. */
function errorsHeldBy(error: UnknownObject): unknown[] {
  const batch = error.name === 'AggregateError' ? error.errors : error;
  if (isList(batch))
    return batch.map(asObject).map((entry) => !entry.value && (entry.reason ?? entry));
  return ownMembersOf(error).filter(
    (member) => member.message ?? member.response ?? member.request,
  );
}

/** A refusal tells a user most, then a 5xx, then no answer, and a cancellation nothing. */
function usefulnessOf({ kind, status }: Failure): number {
  if (kind === 'http') return (status ?? 0) >= 500 ? 2 : 3;
  return kind === 'cancelled' ? 0 : 1;
}

/** Finds the failed requests behind a thrown value, first the one that tells a user most. */
export function findFailures(thrown: unknown, classify: Classify): Failure[] {
  const links: UnknownObject[] = [];
  // Tauri rejects with a bare string.
  const direct = followCauses(isString(thrown) ? { message: thrown } : thrown, classify, links);
  if (direct) return [direct];
  // One level down from each link of the chain.
  return links
    .flatMap((link) => attempt(() => errorsHeldBy(link)) ?? [])
    .flatMap((wrapper) => {
      const failure = followCauses(wrapper, classify);
      return failure ? { ...failure, wrapper, isFromSdk: true } : [];
    })
    .sort((a, b) => usefulnessOf(b) - usefulnessOf(a));
}
