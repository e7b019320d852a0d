import type { Bag } from '../support/values.js';
import { CLIENT_RECOGNISERS } from './client-recognisers.js';
import { cluesOf } from './clues.js';
import type { Failure } from './failure.js';

/** Judges one thrown object by its shape, without looking down its causes. */
export function classify(error: Bag): Failure | null {
  const clues = cluesOf(error);
  for (const { name, recognise } of CLIENT_RECOGNISERS) {
    const finding = recognise(clues);
    if (!finding) continue;
    const status = finding.kind === 'http' ? clues.status : null;
    return { status, error, response: clues.response, recogniser: name, ...finding };
  }
  return null;
}
