import type { WordList } from '../word-groups.js';

export const it: WordList = {
  tables: ['colonna', 'tabella'],
  ambiguous: ['funzione', 'relazione'],
};
