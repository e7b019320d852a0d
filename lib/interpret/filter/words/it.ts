import type { WordList } from '../word-groups.js';

export const it: WordList = {
  tables: ['colonna'],
  ambiguous: ['funzione', 'relazione'],
};
