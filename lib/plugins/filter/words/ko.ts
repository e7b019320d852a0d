import type { WordList } from '../signs.js';

export const ko: WordList = {
  jargon: ['데이터베이스', '데이타베이스'],
  technical: ['구문', '변수', '제약', '쿼리', '트랜잭션', '패킷', '함수'],
  tables: ['열', '칼럼', '테이블'],
};
