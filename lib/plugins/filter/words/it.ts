import type { WordList } from '../signs.js';

export const it: WordList = {
  tables: ['colonna'],
  ambiguous: ['funzione', 'relazione'],
};
