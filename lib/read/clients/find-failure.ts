import { asObject, attempt, type UnknownObject, isList } from '../../support/values.js';
import type { Classify, Failure } from './failure.js';
import { followCauses } from './follow-causes.js';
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
function rankOf({ kind, status }: Failure): number {
  if (kind === 'http') return status && status >= 500 ? 2 : 3;
  return kind === 'cancelled' ? 0 : 1;
}

/** Finds the failed request behind a thrown value, or `null` if there is none. */
export function findFailure(thrown: unknown, classify: Classify): Failure | null {
  const seen: UnknownObject[] = [];
  const direct = followCauses(thrown, classify, seen);
  if (direct) return direct;
  // One level down from each link of the chain.
  const held = seen.flatMap((link) => attempt(() => errorsHeldBy(link)) ?? []);
  const [best] = held
    .flatMap((error) => followCauses(error, classify, seen) ?? [])
    .sort((a, b) => rankOf(b) - rankOf(a));
  return best ? { ...best, isSdk: true } : null;
}
