import { readsAsJargon } from './jargon.js';
import { SIGNS } from './signs.js';
import { isStockPhrase } from './stock-phrases.js';
import { isMachineCode, MAX_TEXT_LENGTH } from './tokens.js';

/** Where a text would be shown. In a list of messages or on a field, one word will do. */
export type Use = 'sentence' | 'entry' | 'field';

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

/** Names what makes a tidied text unfit for an end user, or gives `undefined` for a fit one. */
export function whyUnfit(text: string, use: Use, status: number | null = null): string | undefined {
  if (text.length > MAX_TEXT_LENGTH) return 'too long';
  if (isMachineCode(text)) return 'machine code';
  const isEnough = use === 'field' || (use === 'entry' && PLAIN_WORD.test(text));
  if (!isEnough && isStockPhrase(text, status)) return 'stock phrase';
  const sign = SIGNS.find(({ test }) => test.test(text));
  return sign?.name ?? (use !== 'field' && readsAsJargon(text) ? 'jargon' : undefined);
}
