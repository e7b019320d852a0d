import { MACHINE_SIGNS, SURE_SIGNS } from '../../core/support/sure-signs.js';
import { findWords } from './find-words.js';
import { splitOwnWords } from './own-words.js';
import { type Finding, HIDING_WEIGHT, type PatternSign, type Sign, SURE } from './signs.js';
import { WEIGHED_PATTERNS } from './weighed-patterns.js';

export const SURE_PATTERNS: PatternSign[] = [...SURE_SIGNS, ...MACHINE_SIGNS].map((sign) => ({
  ...sign,
  weight: SURE,
}));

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
