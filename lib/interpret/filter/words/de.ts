import type { WordList } from '../word-groups.js';

export const de: WordList = {
  jargon: ['datenbank*'],
  tables: ['spalte*', 'tabelle*'],
  ambiguous: ['abfrage', 'funktion', 'typ', 'verbindung*'],
  personal: ['bitte', 'ihre'],
  userThings: ['abgelaufen', 'nicht null'],
};
