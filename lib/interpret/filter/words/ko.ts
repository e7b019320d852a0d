import type { WordList } from '../word-groups.js';

export const ko: WordList = {
  jargon: ['데이터베이스'],
  technical: ['제약', '함수'],
  tables: ['칼럼', '테이블'],
};
