import type { WordList } from '../word-groups.js';

export const pt: WordList = {
  jargon: ['banco de dados'],
  tables: ['coluna*'],
  ambiguous: ['função'],
  personal: ['sua'],
};
