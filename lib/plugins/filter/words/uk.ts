import type { WordList } from '../signs.js';

/** Words that begin as in Russian are in that list. */
export const uk: WordList = {
  jargon: ['бази дан*'],
  tables: ['стовб*', 'стовп*'],
};
