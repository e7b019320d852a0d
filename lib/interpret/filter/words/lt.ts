import type { WordList } from '../word-groups.js';

export const lt: WordList = {
  jargon: ['duomenų baz*'],
  tables: ['lentel*', 'stulpel*'],
  personal: ['jūs*'],
};
