import type { WordList } from '../signs.js';

export const lt: WordList = {
  jargon: ['duomenų baz*'],
  tables: ['lentel*', 'stulpel*'],
  personal: ['jūs*'],
};
