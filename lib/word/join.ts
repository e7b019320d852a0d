import type { Task } from '../support/task.js';
import { type Language, say } from './language.js';

/** Joins words with the language's comma, and the last two with `lastJoin`. */
export function* joinWords(
  words: string[],
  language: Language,
  lastJoin: 'listed' | 'either' = 'listed',
): Task<string> {
  let first = words[0] ?? '';
  for (const [at, last] of words.slice(1).entries()) {
    first = yield* say(language, at === words.length - 2 ? lastJoin : 'listed', { first, last });
  }
  return first;
}
