import type { WordList } from '../word-groups.js';

/** Words that begin as in Russian are in that list. */
export const uk: WordList = {
  jargon: ['бази дан*'],
  tables: ['стовб*', 'стовп*'],
};
