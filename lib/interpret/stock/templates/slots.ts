import { wordSet } from '../../../support/text.js';
import type { Grammar } from '../match.js';
import { dateOf, numberOf } from '../values.js';
import { isQuoted } from '../words.js';

const isNumber = (text: string): boolean => !Number.isNaN(numberOf(text));

/** No field's name has one of these. */
const WORDS_OF_A_SENTENCE = wordSet(
  "a an the this that your you we our it there each all no not only but are was be must should may can cannot can't does do please enter select ensure expected invalid too",
);

/** No punctuation stands between a name's words, or between it and its verb. */
const isName = (text: string, _: string, after: string): boolean =>
  !text
    .toLowerCase()
    .split(' ')
    .some((word) => WORDS_OF_A_SENTENCE.has(word)) && !/[.,:;] | is\b/.test(text + after);

/** `"a" | "b"`, `'a', 'b' or 'c'` and `1 or 2`, with or without the value that was sent. */
function areOptions(text: string): boolean {
  const [options = ''] = text
    .replace(/"[^"]*"|'[^']*'/g, '0')
    .split(/\)?,? (?:but )?received | \(was /, 1);
  return (
    /^[\d.]+(?:(?: ?\| ?|,? or |, )[\d.]+)*$/.test(options) &&
    (/^["'][a-z]/i.test(text) || /[ |]/.test(options))
  );
}

/** A year, a quotation, a day of the week or a month. */
const OPENS_A_DATE =
  /^(?:[\d"'`]|mon|tue|wed|thu|fri|sat|sun|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/;

/** The parts of a template that stand for what varies: names, limits and values. */
export const SLOTS: Grammar['slots'] = {
  name: { most: 5, stopsAtMisfit: true, fits: isName },
  member: { most: 1, fits: (text, before) => isQuoted(text) || before.includes(':') },
  quoted_name: { most: 1, fits: isQuoted },
  path: { most: 1, fits: (_, __, after) => after.startsWith(':') },
  /** Go names the struct in front of its field. */
  struct_path: { most: 1 },
  number: { most: 1, fits: isNumber },
  date: { most: 12, opens: OPENS_A_DATE, fits: (text) => /\d{4}/.test(text) && dateOf(text) },
  /** `1..5`. With three dots, the last number is left out. */
  span: { most: 1, fits: (text) => /^\d+\.\.\d+$/.test(text) },
  moment: { most: 12, opens: OPENS_A_DATE, fits: (text) => /\dT\d\d:| GMT/.test(text) },
  word: { most: 1 },
  quoted: { most: 1, fits: isQuoted },
  code: { most: 1, fits: isQuoted },
  value: {
    most: 1,
    fits: (text, before) => isQuoted(text) || isNumber(text) || /[([]/.test(before),
  },
  anything: { most: Infinity },
  /** A value as a program prints it: quoted, or one word. */
  shown: { fits: (text) => /^[!"'`{\d-]|^(?:an? )?\S+$|^one with /.test(text) },
  reference: { fits: (text) => /^"?ref[:(]/i.test(text) },
  pattern: { fits: (text) => /^["'`]?[/^[]|[\\$|]/.test(text) },
  /** A sentence after it would say more. */
  list: {
    fits: (text, before) =>
      (/[:([]/.test(before) || isQuoted(text) || /^\S+,/.test(text)) && !text.includes('. '),
  },
  options: { fits: areOptions },
  types: { most: 30, fits: (text) => !/\w \w|\. /.test(text) },
  reason: { fits: (_, before) => /[,:]/.test(before) },
  up_to_the_value: { fits: (text) => /, (?:but )?received|but received/.test(text) },
  rest: {},
};
