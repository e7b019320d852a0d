import { expect, test } from 'vitest';
import { formatNumber } from '../../../lib/core/localize/format.ts';
import { fillLimit, formatDate, formatSize } from '../../../lib/plugins/validators/format-limit.ts';
import { ru } from '../../../lib/locales/ru.ts';
import { fill } from '../../../lib/core/localize/template.ts';

test.each([
  [1900, 'en', '1900'],
  [10_000, 'en', '10,000'],
  [1e6, 'de', '1.000.000'],
  [-0.005, 'de', '-0,005'],
  [-5, 'en', '-5'],
  [-5, 'he', '\u200e-5'],
  [2.5, 'ar-EG', '2.5'],
  [12_000.5, 'no such tag', '12000.5'],
])('%d in %s is %s', (value, code, text) => expect(formatNumber(value, code)).toBe(text));

test.each([
  [2_000_000, 'en', '2 MB'],
  [2 * 2 ** 20, 'en', '2 MB'],
  [1_500_000, 'fr', '1,5\u202fMo'],
  [500_000, 'en', '0.5 MB'],
  [512_000, 'en', '500 kB'],
  [16_000_000, 'en', '16 MB'],
  [1_999_999, 'en', '1.9 MB'],
  [499_999, 'en', '499.9 kB'],
  [300, 'en', '300 B'],
])('%d bytes in %s are %s', (bytes, code, text) => expect(formatSize(bytes, code)).toBe(text));

test('a date is written out, whatever the time zone', () => {
  expect(['en', 'de'].map((code) => formatDate('2027-03-01', code))).toEqual([
    'March 1, 2027',
    '1. März 2027',
  ]);
  expect(fillLimit(ru.messages.field_after, { date: '2027-03-01' }, ru)).toMatch(
    /1 марта 2027\sг\.$/,
  );
});

test.each([
  ['{a} {one:cat|other:cats}, {b} {one:dog|other:dogs}', '1 cat, 2 dogs'],
  ['{one:There is|other:There are} {b}', 'There are 2'],
  ['{a}: {one:# cat|other:# cats}', '1: 1 cat'],
  ['{text} {one:cat|other:cats}', '1 cat'],
  ['{constructor}', '{constructor}'],
])('%s is filled as %s', (template, text) => {
  expect(fill(template, { a: 1, b: 2, text: '1' }, { code: 'en' })).toBe(text);
});
