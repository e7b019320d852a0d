import { lastWordOf, toWords, wordSet } from '../../../core/support/text.js';
import type { Grammar, Slot } from '../match.js';
import { dateOf, numberOf, YEAR } from '../values.js';
import { isQuoted } from '../words.js';

const isNumber = (text: string): boolean => !Number.isNaN(numberOf(text));

/** No field's name has one of these. */
const WORDS_OF_A_SENTENCE = wordSet(
  "a an the this that your you we our it there each all no not only but are was be must should may can cannot can't does do please enter select ensure expected invalid too",
);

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

const KINDS_OF_CHARACTERS = wordSet(
  'letter letters number numbers digits symbol symbols dashes underscore underscores spaces characters alphabetic alphabetical alphanumeric alpha-numeric hexadecimal ascii printable single-byte a-za-z 0-9 and or',
);

/** The last words of a date's name. After "a date after" may also stand "tomorrow" or "Easter". */
const ENDS_OF_A_DATES_NAME = wordSet('date at on in out start end from checkin checkout');

const OTHER_FIELD: Slot = {
  most: 3,
  takes: (word) => /^[a-z][\w.]*$/.test(word) && !WORDS_OF_A_SENTENCE.has(word) && word !== 'field',
};

const QUOTED: Slot = { most: 1, fits: isQuoted };

/** The parts of a template that stand for what varies: names, limits and values. */
export const SLOTS: Grammar['slots'] = {
  name: {
    most: 5,
    takes: (word) => !WORDS_OF_A_SENTENCE.has(word),
    // No punctuation stands between a name's words, or between it and its verb.
    fits: (text, _, after) => !/[.,:;] | is\b/.test(text + after),
  },
  member: { most: 1, fits: (text, before) => isQuoted(text) || before.includes(':') },
  quoted_name: QUOTED,
  path: { most: 1, fits: (_, __, after) => after.startsWith(':') },
  /** A bare word. Go names the struct in front of its field. */
  struct_path: { most: 1 },
  /** voluptuous's `data['age']` */
  data_path: { fits: (text) => text.startsWith('data[') },
  number: { most: 1, fits: isNumber },
  date: { most: 12, opens: YEAR, fits: dateOf },
  /** `1..5`. With three dots, the last number is left out. */
  span: { most: 1, fits: (text) => /^\d+\.\.\d+$/.test(text) },
  dashed_span: { most: 1, fits: (text) => /^\d+-\d+$/.test(text) },
  /** Laravel's `0-2` */
  up_to: { most: 1, fits: (text) => /^0-\d+$/.test(text) },
  whole_digits: { most: 1, fits: (text) => /^\d+$/.test(text) },
  /** PHP's `-18 years` */
  years_back: { most: 1, fits: (text) => /^-\d+$/.test(text) },
  other_field: OTHER_FIELD,
  date_field: {
    ...OTHER_FIELD,
    fits: (text) => ENDS_OF_A_DATES_NAME.has(lastWordOf(toWords(text))),
  },
  /** Joi quotes a reference only where it compares dates. */
  date_reference: { most: 1, fits: (text) => /^"ref:[\w.]+"$/.test(text) },
  moment: { most: 12, opens: YEAR, fits: (text) => /\dT\d\d:| GMT/.test(text) },
  word: { most: 1 },
  quoted: QUOTED,
  code: QUOTED,
  value: {
    most: 1,
    fits: (text, before) =>
      isQuoted(text) || isNumber(text) || /^(?:None|True|False)$/.test(text) || /[([]/.test(before),
  },
  /** A list that was sent, as Python prints it. */
  values: { most: Infinity, opens: /^\[/, fits: (_, __, after) => after.includes(']') },
  /** `name=sales` */
  assignment: { most: 1, fits: (text) => text.includes('=') },
  anything: { most: Infinity },
  /** A value as a program prints it: quoted, or one word. */
  shown: { fits: (text) => /^[!"'`{\d-]|^(?:an? )?\S+$|, \d{4}$/.test(text) },
  reference: { fits: (text) => /^"?ref[:(]/i.test(text) },
  /** A regular expression, or a date's layout in PHP or Go. */
  pattern: { fits: (text) => /^["'`]?[/^[]|[\\$|]|\b[Ydm][-/]%?[md]\b|H:i|^2006-/.test(text) },
  characters: { most: 12, takes: (word) => KINDS_OF_CHARACTERS.has(word) },
  /** A sentence after it would say more. */
  list: {
    fits: (text, before) =>
      (/[:([]/.test(before) || isQuoted(text) || /^\S+,/.test(text)) && !text.includes('. '),
  },
  options: { fits: areOptions },
  types: { most: 30, fits: (text) => !/\w \w|\. /.test(text) },
  reason: { fits: (_, before) => /[,:(]/.test(before) },
  rest: {},
};
