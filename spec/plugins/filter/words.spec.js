import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findWords } from '../../../lib/plugins/filter/find-words.ts';
import { decidingEntries, isHidden } from './verdict.js';
import { EXAMPLES } from './word-examples.js';

const LISTS = await Promise.all(
  readdirSync('lib/plugins/filter/words').map(async (file) => {
    const language = file.replace('.ts', '');
    const module = await import(`../../../lib/plugins/filter/words/${language}.ts`);
    return { language, entries: Object.values(module[language]).flat() };
  }),
);

const lines = (text = '') => text.split('\n').filter(Boolean);

describe.each(LISTS)('$language', ({ language, entries }) => {
  const hidden = lines(EXAMPLES[language].hidden);
  const shown = lines(EXAMPLES[language].shown);

  test('hides the texts for programmers', () => {
    expect(hidden.filter((text) => !isHidden(text))).toEqual([]);
  });

  test('shows the texts for users', () => {
    expect(shown.filter(isHidden)).toEqual([]);
  });

  test('each entry decides the verdict on an example', () => {
    const needed = new Set([...hidden, ...shown].flatMap(decidingEntries));
    expect(entries.filter((entry) => !needed.has(entry))).toEqual([]);
  });
});

test('no entry is listed twice', () => {
  const entries = LISTS.flatMap((list) => list.entries);
  expect(entries.filter((entry, at) => entries.indexOf(entry) !== at)).toEqual([]);
});

test.each([
  ['Subscription, idea, sharp, nile', []],
  ['Serializer, serialized', ['serializ*']],
  ['Content-Type', ['content type', 'type*']],
  ['content typed', ['type*']],
  ['shelf_id', ['id']],
  ['无法打开数据库文件', ['数据库']],
])('finds whole words, phrases and stems in: %s', (text, entries) => {
  expect(findWords(text).map(({ entry }) => entry)).toEqual(entries);
});
