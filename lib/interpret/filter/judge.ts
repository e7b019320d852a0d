import { findWords } from './find-words.js';
import { splitOwnWords } from './own-words.js';
import { type Finding, HIDING_WEIGHT, type PatternSign, type Sign, SURE } from './sign.js';
import { SURE_PATTERNS } from './sure-patterns.js';
import { WEIGHED_PATTERNS } from './weighed-patterns.js';
import { isStockPhrase } from '../../support/stock-phrases.js';
import { isMachineCode, MAX_TEXT_LENGTH } from '../../support/text.js';

/** Where a text would be shown. In a list of messages or on a field, one word will do. */
export type Use = 'sentence' | 'entry' | 'field';

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

/** A limit such as 1048576, with no unit or in bytes. */
const BYTE_COUNT = /\d{5}(?: bytes|\W?$)/;

function findPatterns(text: string, signs: PatternSign[]): Finding[] {
  const found: Finding[] = [];
  for (const sign of signs) {
    for (const entry of sign.patterns) if (entry.test(text)) found.push({ sign, entry });
  }
  return found;
}

/** Sure signs count anywhere in a text, and the others only outside the user's own words. */
export function findSigns(text: string): Finding[] {
  const { own, rest } = splitOwnWords(text);
  return [
    ...findPatterns(text, SURE_PATTERNS),
    ...findWords(own).filter(({ sign }) => sign.weight === SURE),
    ...findPatterns(rest, WEIGHED_PATTERNS),
    ...findWords(rest),
  ];
}

/** Names the first sure sign, or all the signs against a text if they weigh too much. */
export function reasonToHide(findings: Finding[]): string | undefined {
  const counts = new Map<Sign, number>();
  for (const { sign } of findings) {
    if (sign.weight === SURE) return sign.name;
    counts.set(sign, (counts.get(sign) ?? 0) + 1);
  }
  let total = 0;
  for (const [{ weight, maxMatches = 1 }, count] of counts)
    total += weight * Math.min(count, maxMatches);
  if (total < HIDING_WEIGHT) return;
  return [...counts.keys()]
    .filter(({ weight }) => weight > 0)
    .map(({ name }) => name)
    .join(', ');
}

/** Names what makes a tidied text unfit for an end user, or gives `undefined` for a fit one. */
export function whyUnfit(text: string, use: Use, status: number | null = null): string | undefined {
  if (text.length > MAX_TEXT_LENGTH) return 'too long';
  if (isMachineCode(text)) return 'machine code';
  const isEnough = use === 'field' || (use === 'entry' && PLAIN_WORD.test(text));
  if (!isEnough && isStockPhrase(text, status)) return 'stock phrase';
  // Only here does the built-in text say the same without the number.
  if (status === 413 && BYTE_COUNT.test(text)) return 'byte count';
  return reasonToHide(findSigns(text));
}
