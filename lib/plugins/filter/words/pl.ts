import type { WordList } from '../signs.js';

export const pl: WordList = {
  jargon: ['bazy danych'],
  technical: ['parametr*'],
  borrowed: ['indeks*'],
  tables: ['kolumn*'],
};
