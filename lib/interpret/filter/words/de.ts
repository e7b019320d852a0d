import type { WordList } from '../word-groups.js';

export const de: WordList = {
  jargon: ['datenbank*'],
  tables: ['kolon*', 'spalte*', 'tabel*'],
  ambiguous: ['funk*', 'typ', 'verbindung*'],
  personal: ['bitte', 'ihre'],
  userThings: ['abgelaufen', 'nicht null'],
};
