import { looksInternal } from './internals.js';
import { readsAsJargon } from './jargon.js';

/** Names what makes a tidied text unfit for an end user, or gives `undefined` for a fit one. */
export function whyUnfit(text: string): string | undefined {
  if (looksInternal(text)) return 'internals';
  return readsAsJargon(text) ? 'jargon' : undefined;
}
