import type { WordList } from '../word-groups.js';

export const pl: WordList = {
  jargon: ['bazy danych'],
  tables: ['kolumn*'],
};
