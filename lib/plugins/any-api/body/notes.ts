import { factsOf, refusesInput } from '../../../core/status.js';
import { asObject, asString } from '../../../core/support/values.js';
import type { BodyObject, Member, Walk } from './walk.js';

/** Records have delays of their own, and refused input often comes back as it was sent. */
function mayHoldAWait({ object, position }: BodyObject, status: number | null): boolean {
  const { place, mayBeEcho } = position;
  if (place !== 'aside' && place !== 'unnamed' && !mayBeEcho) return true;
  if ('id' in object) return false;
  return place === 'data' ? !refusesInput(status) : factsOf(status).action === 'wait';
}

/** Records a wait, a reference or a resolved message. Tells whether the member is one. */
export function takeNote(
  { notes, status }: Walk,
  node: BodyObject,
  { value, name, role }: Member,
): boolean {
  switch (role) {
    case 'reference':
      notes.reference ??= asString(value) || undefined;
      return true;
    case 'resolved':
      if (node.position.place !== 'aside') notes.resolved = value;
      return true;
    case 'wait':
      if (value != null && mayHoldAWait(node, status)) {
        // Convex's rate limiter counts in milliseconds, and does not say so.
        const isInMilliseconds = name.endsWith('ms') || node.object.kind === 'RateLimited';
        notes.wait ??= isInMilliseconds ? Number(value) / 1000 : (asObject(value).seconds ?? value);
      }
      return true;
    default:
      return false;
  }
}
