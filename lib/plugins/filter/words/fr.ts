import type { WordList } from '../signs.js';

export const fr: WordList = {
  jargon: ['base de donnée*', 'bases de données'],
  technical: ['contrainte*', 'paramètre', 'schéma'],
  tables: ['colonne*'],
  ambiguous: ['connexion*', 'requête'],
  personal: ['votre'],
};
