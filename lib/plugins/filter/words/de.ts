import type { WordList } from '../signs.js';

export const de: WordList = {
  jargon: ['datenbank*'],
  tables: ['spalte*', 'tabel*'],
  ambiguous: ['funk*', 'typ', 'verbindung*'],
  personal: ['bitte', 'ihre'],
  userThings: ['abgelaufen', 'nicht null'],
};
