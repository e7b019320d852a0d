import type { WordList } from '../word-groups.js';

export const ru: WordList = {
  jargon: ['база данн*', 'базе данн*', 'базы данн*'],
  technical: ['аргумент*', 'параметр*', 'переменн*'],
  tables: ['столб*', 'таблиц*'],
  ambiguous: [
    'ключ*',
    'ограничени*',
    'отношени*',
    'сервер*',
    'соединени*',
    'тип',
    'транзакц*',
    'функци*',
  ],
  common: ['запрос*'],
  personal: ['ваш*'],
};
