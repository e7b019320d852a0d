import type { WordList } from '../signs.js';

export const pl: WordList = {
  jargon: ['bazy danych'],
  tables: ['kolumn*'],
};
