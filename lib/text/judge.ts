import { HARMLESS, HIDING_WEIGHT, SURE_SIGNS, WEIGHED_SIGNS } from './signs.js';
import { isStockPhrase } from './stock-phrases.js';
import { isMachineCode, MAX_TEXT_LENGTH } from './tokens.js';

/** Where a text would be shown. In a list of messages or on a field, one word will do. */
export type Use = 'sentence' | 'entry' | 'field';

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

/** So that a long text is not hidden for its length alone. */
const MAX_MATCHES = 3;

/** Names the signs against a text, if they outweigh those for it. */
function weigh(text: string): string | undefined {
  const against: string[] = [];
  let sum = 0;
  for (const { name, weight, test } of WEIGHED_SIGNS) {
    // The signs in a text's favour come last, and most texts have no need of them.
    if (weight < 0 && sum < HIDING_WEIGHT) return;
    const matches = text.match(test);
    if (!matches) continue;
    sum += weight * Math.min(new Set(matches).size, MAX_MATCHES);
    if (weight > 0) against.push(name);
  }
  return sum >= HIDING_WEIGHT ? against.join(', ') : undefined;
}

/** Names what makes a tidied text unfit for an end user, or gives `undefined` for a fit one. */
export function whyUnfit(text: string, use: Use, status: number | null = null): string | undefined {
  if (text.length > MAX_TEXT_LENGTH) return 'too long';
  if (isMachineCode(text)) return 'machine code';
  const isEnough = use === 'field' || (use === 'entry' && PLAIN_WORD.test(text));
  if (!isEnough && isStockPhrase(text, status)) return 'stock phrase';
  const sure = SURE_SIGNS.find(({ test }) => test.test(text));
  if (sure) return sure.name;
  // Harmless parts can only add weight, so they are looked for only in a text that has too much.
  return weigh(text) && weigh(HARMLESS.reduce((rest, part) => rest.replace(part, ' '), text));
}
