import { type Finding, type Group, WORD_GROUPS, type WordList } from './signs.js';
import { de } from './words/de.js';
import { en } from './words/en.js';
import { es } from './words/es.js';
import { fr } from './words/fr.js';
import { it } from './words/it.js';
import { ja } from './words/ja.js';
import { ko } from './words/ko.js';
import { lt } from './words/lt.js';
import { pl } from './words/pl.js';
import { pt } from './words/pt.js';
import { ru } from './words/ru.js';
import { uk } from './words/uk.js';
import { zh } from './words/zh.js';

interface ListedWord extends Finding {
  /** The entry as it stands in a line of words. A whole word has a space after it, and a stem none. */
  spelling: string;
}

/** Filed by their first letters, so that one look-up finds words, stems and phrases. */
const WORDS = new Map<string, ListedWord[]>();
const keyOf = (word: string): string => word.slice(0, 3);

function addWords(lists: WordList[], spell: (entry: string) => string): void {
  for (const [group, entries] of lists.flatMap((list) => Object.entries(list))) {
    for (const entry of entries) {
      const spelling = spell(entry);
      const key = keyOf(spelling.split(' ')[0] ?? '');
      const word = { sign: WORD_GROUPS[group as Group], entry, spelling };
      WORDS.set(key, (WORDS.get(key) ?? []).concat(word));
    }
  }
}

addWords([en, de, es, fr, it, lt, pl, pt, ru, uk], (entry) =>
  entry.endsWith('*') ? entry.slice(0, -1) : `${entry} `,
);
// No space ends a word in these, so each character counts as a word, and an entry as a phrase.
addWords([ja, ko, zh], (entry) => [...entry].join(' '));

/** An underscore separates words too, so that `user_id` has an `id`. */
const WORD_OR_CHARACTER = /[a-z\dß-žа-ї]+|[\u3040-\uD7AF]/g;

/** Finds the listed words that a text has, each once. */
export function findWords(text: string): Finding[] {
  const words = text.toLowerCase().match(WORD_OR_CHARACTER) ?? [];
  const line = `${words.join(' ')} `;
  const found: ListedWord[] = [];
  let start = 0;
  for (const word of words) {
    for (const listed of WORDS.get(keyOf(word)) ?? []) {
      if (line.startsWith(listed.spelling, start) && !found.includes(listed)) found.push(listed);
    }
    start += word.length + 1;
  }
  return found;
}
