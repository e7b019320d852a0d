// Sentences are built from parts whose meaning is known, so each has a test of which values pass.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultIn } from './default-in.js';

const atLeast = (value, limit) => value >= limit;
const atMost = (value, limit) => value <= limit;
const above = (value, limit) => value > limit;
const below = (value, limit) => value < limit;

const COMPARISONS = [
  [
    atLeast,
    [
      'at least #',
      '>= #',
      'greater than or equal to #',
      'no less than #',
      'not below #',
      '# or more',
      'a minimum of #',
    ],
  ],
  [
    atMost,
    [
      'at most #',
      '<= #',
      'less than or equal to #',
      'no more than #',
      'not over #',
      '# or fewer',
      'up to #',
    ],
  ],
  [
    above,
    [
      'more than #',
      '> #',
      'greater than #',
      'above #',
      'over #',
      'longer than #',
      'in excess of #',
    ],
  ],
  [below, ['less than #', '< #', 'fewer than #', 'below #', 'under #', 'shorter than #']],
  [(value, limit) => value === limit, ['exactly #', 'equal to #', '#']],
  [(value, limit) => value !== limit, ['other than #', 'not #']],
  [
    (value, limit) => value >= 1 && value <= limit,
    ['between 1 and #', 'from 1 to #', 'at least 1 and at most #'],
  ],
  [
    (value, limit) => value > 1 && value < limit,
    ['between 1 and # (exclusive)', 'more than 1 and less than #'],
  ],
  [
    (value, limit) => value < 1 || value > limit,
    ['not between 1 and #', 'less than 1 or more than #'],
  ],
].flatMap(([holds, wordings]) => wordings.map((wording) => ({ holds, wording })));

/** A denial and a complaint both allow the values for which their comparison does not hold. */
const VERBS = [
  [true, ['must be', 'should be', 'has to be', 'needs to be', 'must have', 'must contain']],
  [
    false,
    [
      'must not be',
      'may not be',
      'cannot be',
      "can't be",
      'should not have',
      'must NOT have',
      'must never be',
      "shouldn't be",
    ],
  ],
  [false, ['is', 'has', 'contains']],
].flatMap(([isDemand, wordings]) => wordings.map((wording) => ({ isDemand, wording })));

const UNITS = [
  ['number', 1, ['#']],
  ['text', 1, ['# characters', '# character(s)', '# characters long']],
  ['list', 1, ['# items', '# elements']],
  ['digits', 1, ['# digits']],
  ['file', 1000, ['# kB']],
  ['file', 1024, ['# kilobytes']],
  [
    'other',
    1,
    [
      '# words',
      '# days',
      '# bytes',
      '#%',
      '$#',
      '# EUR',
      '#k',
      '# million',
      '# uppercase characters',
      '# items per order',
    ],
  ],
].flatMap(([counts, factor, wordings]) => wordings.map((wording) => ({ counts, factor, wording })));

const NUMBER_FORMATS = [
  String,
  (number) => number.toLocaleString('en'),
  (number) => number.toLocaleString('de'),
  (number) => number.toLocaleString('fr'),
  (number) => number.toLocaleString('en-IN'),
  (number) => number.toLocaleString('de-CH'),
  (number) => number.toFixed(2),
  (number) => number.toExponential(),
  (number) => `"${number}"`,
];

// With other last digits, German's `1.234` is a good English number, and nothing tells them apart.
const limits = fc.oneof(
  fc.integer({ min: -20, max: 300 }),
  fc.integer({ min: -400, max: 4000 }).map((quarters) => quarters / 4),
  fc.integer({ min: 100, max: 900_000 }).map((tens) => tens * 10),
);

/** What each rule counts, and which values it allows. */
const RULES = {
  field_required: ['text', (value) => value >= 1],
  field_min_length: ['text', (value, { limit }) => value >= limit],
  field_max_length: ['text', (value, { limit }) => value <= limit],
  field_length: ['text', (value, { limit }) => value === limit],
  field_length_range: ['text', (value, { min, max }) => value >= min && value <= max],
  field_min_items: ['list', (value, { limit }) => value >= limit],
  field_max_items: ['list', (value, { limit }) => value <= limit],
  field_file_size: ['file', (value, { limit }) => value <= limit],
  file_under: ['file', (value, { limit }) => value <= limit],
  digits_exact: ['digits', (value, { limit }) => value === limit],
  digits_max: ['digits', (value, { limit }) => value <= limit],
  field_min: ['number', (value, { limit }) => value >= limit],
  field_max: ['number', (value, { limit }) => value <= limit],
  field_above: ['number', (value, { limit }) => value > limit],
  field_below: ['number', (value, { limit }) => value < limit],
  field_range: ['number', (value, { min, max }) => value >= min && value <= max],
};

const sentences = fc.record({
  subject: fc.constantFrom('', 'This value ', 'The thing field ', '"thing" '),
  verb: fc.constantFrom(...VERBS),
  comparison: fc.constantFrom(...COMPARISONS),
  unit: fc.constantFrom(...UNITS),
  format: fc.constantFrom(...NUMBER_FORMATS),
  limit: limits,
});

/** Only one wording asks for an exact number of digits, and a random run may miss it. */
const LARAVELS_DIGITS = {
  subject: 'The thing field ',
  verb: VERBS.find(({ wording }) => wording === 'must be'),
  comparison: COMPARISONS.find(({ wording }) => wording === '#'),
  unit: UNITS.find(({ counts }) => counts === 'digits'),
  format: String,
  limit: 4,
};

test('a sentence about a limit is left alone, or its rule allows the same values', () => {
  const found = new Set();
  const keepsItsMeaning = fc.property(
    sentences,
    ({ subject, verb, comparison, unit, format, limit }) => {
      const amount = unit.wording.replace('#', format(limit));
      const text = `${subject}${verb.wording} ${comparison.wording.replace('#', () => amount)}.`;
      const rule = defaultIn(text, 'thing')?.rule;
      const key = rule?.detail ?? rule?.key;
      if (!key || key === 'field_invalid') return;
      found.add(key);

      const [counts, allows] = RULES[key] ?? [];
      expect(counts, text).toBe(unit.counts);
      const edge = limit * unit.factor;
      const values =
        counts === 'number'
          ? [0, 1, 1.5, edge - 0.1, edge, edge + 0.1]
          : [0, 1, 2, ...[-1, 0, 1].map((step) => Math.round(edge) + step)].filter(
              (count) => count >= 0,
            );
      for (const value of values)
        expect(allows(value, rule.params), `${text} with ${value}`).toBe(
          comparison.holds(value, edge) === verb.isDemand,
        );
    },
  );
  fc.assert(keepsItsMeaning, { seed: 9, numRuns: 40_000, examples: [[LARAVELS_DIGITS]] });
  // Leaving every sentence alone would keep every meaning too.
  expect([...found].sort()).toEqual(Object.keys(RULES).sort());
}, 60_000);

test.each([
  ['quotations', `x with value ${'"" '.repeat(400)}`],
  ['a phrase that many templates go on from', `x with value ${'fails to match the '.repeat(60)}`],
  ['numbers', `must be ${'1 or '.repeat(200)}x`],
  ['file types', `must be a file of type ${'a, '.repeat(400)}b c`],
  ['punctuation', `a${'.,:'.repeat(400)}`],
  ['names', `cast to a failed for value ${'at path "a" '.repeat(90)}x`],
])('a long text of %s takes little time', (_, text) => {
  const start = process.cpuUsage();
  for (let at = 0; at < 100; at++) defaultIn(text.slice(0, 999 - at), '');
  expect(process.cpuUsage(start).user / 1000).toBeLessThan(2000);
});
