import { wordSet } from '../support/text.js';
import type { Locale } from './locale.js';

/** The verbs that an English fragment opens with: "is reserved", "can't be changed" */
const VERBS = wordSet(
  "is isn't are aren't was were has hasn't have must should can can't cannot could may might will won't does doesn't do did needs requires contains exceeds belongs matches overlaps appears looks seems",
);
/** Other words that show a sentence to be English. */
const ENGLISH_WORDS = /\b(?:the|this|your?|not|invalid|incorrect|insufficient)\b/i;

const firstWordOf = (text: string): string =>
  /^(\S{1,20}) /.exec(text)?.[1]?.replace('’', "'") ?? '';

const isOwnVerb = (word: string, { verbs }: Locale): boolean => !!verbs?.split(' ').includes(word);

export const opensWithEnglishVerb = (text: string): boolean => VERBS.has(firstWordOf(text));

/** Is this a fragment that lacks its subject, in English or in the locale's language? */
export const opensWithVerb = (text: string, locale: Locale): boolean =>
  opensWithEnglishVerb(text) || isOwnVerb(firstWordOf(text), locale);

export const opensWithParticle = (text: string, { particles }: Locale): boolean =>
  !!particles && text.slice(0, 20).search(particles) === 0;

/** A guess, which decides only a capital or which name a field gets. Dutch has "is" too. */
export const looksEnglish = (text: string, locale: Locale): boolean =>
  ENGLISH_WORDS.test(text) ||
  text.split(' ').some((word) => VERBS.has(word) && !isOwnVerb(word, locale));
