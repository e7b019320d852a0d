import type { WordList } from '../signs.js';

export const pt: WordList = {
  jargon: ['banco de dados'],
  tables: ['coluna*'],
  ambiguous: ['função'],
  personal: ['sua'],
};
