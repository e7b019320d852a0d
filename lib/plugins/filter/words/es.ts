import type { WordList } from '../signs.js';

export const es: WordList = {
  jargon: ['base de datos'],
  technical: ['esquema', 'parámetro*', 'sentencia*'],
  tables: ['tabla*'],
  ambiguous: ['clave', 'conex*', 'relación', 'restricción', 'tipo'],
  personal: ['favor'],
};
