import type { WordList } from '../signs.js';

export const zh: WordList = {
  jargon: ['外键', '数据库', '语法'],
  technical: ['事务', '函数', '参数', '字符串', '索引', '约束', '语句'],
  borrowed: ['变量'],
  tables: ['列', '表'],
  ambiguous: ['分区', '连接'],
  personal: ['您'],
  userThings: ['列表', '密码'],
};
