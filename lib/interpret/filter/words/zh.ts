import type { WordList } from '../word-groups.js';

export const zh: WordList = {
  jargon: ['数据库', '语法'],
  technical: ['事务', '函数', '参数', '变量', '索引', '约束', '语句'],
  tables: ['列', '表'],
  ambiguous: ['连接'],
  personal: ['您'],
  userThings: ['密码'],
};
