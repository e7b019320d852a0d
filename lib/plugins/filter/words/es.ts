import type { WordList } from '../signs.js';

export const es: WordList = {
  jargon: ['base de datos'],
  technical: ['esquema', 'parámetro*'],
  tables: ['tabla*'],
  ambiguous: ['conexión', 'relación', 'restricción', 'tipo'],
  personal: ['favor'],
};
