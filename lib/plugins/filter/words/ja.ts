import type { WordList } from '../signs.js';

export const ja: WordList = {
  jargon: ['データベース'],
  technical: [
    'トランザクション',
    'パラメータ',
    'リレーション',
    '制約',
    '変数',
    '引数',
    '構文',
    '関数',
  ],
  tables: ['テーブル'],
  ambiguous: ['キー', '型', '接続'],
  personal: ['ください'],
};
