import type { Bag } from '../support/values.js';
import { CLIENT_RECOGNISERS } from './client-recognisers.js';
import { cluesOf } from './clues.js';
import type { Failure } from './failure.js';
import { SDK_RECOGNISERS } from './sdk-recognisers.js';

/** Judges one thrown object by its shape, without looking down its causes. */
export function classify(error: Bag): Failure | null {
  const clues = cluesOf(error);
  for (const table of [CLIENT_RECOGNISERS, SDK_RECOGNISERS]) {
    for (const { name, recognise } of table) {
      const finding = recognise(clues);
      if (!finding) continue;
      const status = finding.kind === 'http' ? clues.status : null;
      const isSdk = table === SDK_RECOGNISERS;
      return { status, error, response: clues.response, recogniser: name, isSdk, ...finding };
    }
  }
  return null;
}
