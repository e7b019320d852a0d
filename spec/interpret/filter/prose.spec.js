import { expect, test } from 'vitest';
import { SIGNS_OF_FORM, SIGNS_OF_HASTE } from '../../../lib/interpret/filter/signs-of-form.ts';
import {
  SIGNS_IN_FAVOUR,
  SIGNS_OF_WORDING,
} from '../../../lib/interpret/filter/signs-of-wording.ts';
import { HIDING_WEIGHT } from '../../../lib/interpret/filter/sign.ts';
import { IDIOMS_IN_SYMBOLS } from '../../../lib/interpret/stock/skeleton.ts';
import { isProse } from '../../../lib/support/text.ts';

test.each(['This field is required.', "can't be blank", 'must be at least 18', 'email'])(
  '"%s" is prose',
  (text) => expect(isProse(text)).toBe(true),
);

test.each([
  'userId is missing',
  'no such utf8 text',
  'Use a PIN',
  'one, two',
  'two  spaces',
  'must be 1.5',
  'Too long.\n',
  `key ${'1'.repeat(32)}`,
  'Per trumpas žodis',
])('%j is not', (text) => expect(isProse(text)).toBe(false));

/** Prose made of a pattern's own words, which is the likeliest to match it. */
const proseFrom = ({ source }) =>
  (source.replace(/\\./g, '|').match(/[a-z]+(?: [a-z]+)*/gi) ?? [])
    .flatMap((phrase) => [phrase, `It ${phrase} now.`, `${phrase} 12`, `it is ${phrase} x`])
    .filter(isProse);

const proseMatching = (pattern) => proseFrom(pattern).filter((text) => text.match(pattern));

test('a pattern that is skipped for prose could not have matched it', () => {
  const skipped = [
    ...SIGNS_OF_FORM.map((sign) => sign.test),
    ...IDIOMS_IN_SYMBOLS.map(([idiom]) => idiom),
  ];
  expect(skipped.flatMap(proseMatching)).toEqual([]);
});

test.each(SIGNS_OF_WORDING)('"$name" does show in prose', (sign) => {
  expect(proseMatching(sign.test)).not.toEqual([]);
});

test('signs that see a text in lower case have no capitals', () => {
  for (const { test: pattern } of [...SIGNS_OF_WORDING, ...SIGNS_IN_FAVOUR]) {
    expect(pattern.source.replace(/\\./g, '')).not.toMatch(/\p{Lu}/u);
  }
});

test('the signs of haste cannot hide a text alone', () => {
  const total = SIGNS_OF_HASTE.reduce((sum, { weight }) => sum + weight, 0);
  expect(total).toBeLessThan(HIDING_WEIGHT);
});
