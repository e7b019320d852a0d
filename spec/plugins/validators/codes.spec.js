import { ErrorMessageConfig } from 'error-message-resolver';
import { de } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { LIMIT_CODES, RULE_CODES } from '../../../lib/plugins/validators/code-table.js';
import { ruleOfError } from '../../../lib/plugins/validators/codes.js';
import { resolve, ruleOf } from './marking.js';

/** Codes as validators spell them, by the rule that they give with a limit of 3 on a number. */
const SPELLINGS = {
  required:
    'any.required required_if required_unless required_with required_with_all required_without required_without_all NullValue value_error.missing missing_field blank string.empty null NotBlank isNotEmpty NotNull non_empty presence isDefined',
  email: 'string.email',
  url: 'URL http_url string.uri url_parsing',
  phone: 'phone isPhoneNumber e164',
  card: 'credit_card',
  choice: 'enum invalid_enum_value invalid_choice inclusion isIn any.only oneOf does_not_exist',
  integer: 'isInt type_error.integer not_an_integer int_parsing int_from_float',
  number:
    'number.base validation.numeric type_error.float not_a_number float_parsing decimal_parsing',
  date: 'date.base datetime iso_date isDateString date_from_datetime_parsing',
  time: 'time',
  format:
    'invalid_format string.pattern.base value_error.str.regex regexp matches string_pattern_mismatch alpha alpha_dash AlphaDashDot uuid uuid4 uuidv4 guid cuid ulid json isJWT slug emoji base64 hex isHexadecimal isHexColor string.hostname ip ipv4 ipv6 mac cidr port timezone isIBAN isBIC isISBN isISSN ean13 ssn rgb rgba hsl hsla',
  alphanumeric: 'string.alphanum isAlphanumeric',
  weak: 'isStrongPassword',
  taken: 'taken unique not_unique RECORD_NOT_UNIQUE duplicate already_exists',
  mismatch: 'confirmation validation.confirmed mismatch validation.same sameAs eqfield',
  accepted: 'accepted AssertTrue',
  duplicates: 'validation.distinct uniqueItems arrayUnique',
  past: 'Past',
  future: 'Future',
  file_type: 'validation.mimes mime_type validation.image',
  'multiple 3': 'number.multiple multipleOf not_multiple_of',
  'decimals 3': 'number.precision',
  'min 3':
    'number.min too_small gte ge value_error.number.not_ge minimum min_value greater_than_equal greater_than_or_equal_to',
  'max 3':
    'number.max too_big lte le value_error.number.not_le maximum max_value less_than_equal less_than_or_equal_to',
  'above 3': 'gt value_error.number.not_gt number.greater exclusiveMinimum greater_than',
  'below 3': 'lt value_error.number.not_lt number.less exclusiveMaximum less_than',
  'min_length 3': 'minLength too_short string_too_short',
  'max_length 3': 'value_error.any_str.max_length too_long string_too_long',
  'min_items 3': 'minItems',
  'max_items 3': 'value_error.list.max_items',
};
const CODES = Object.entries(SPELLINGS).flatMap(([rule, codes]) =>
  codes.split(' ').map((code) => [code, rule]),
);

function meaningOf(code) {
  const rule = ruleOfError({
    field: 'thing',
    text: code,
    error: { params: { limit: 3 }, value: 1 },
  });
  return rule && [rule.key.slice(6), ...Object.values(rule.params ?? {})].join(' ');
}

test.each(CODES)('%s is %s', (code, rule) => {
  expect(meaningOf(code)).toBe(rule);
});

test('an example needs each code', () => {
  const unneeded = [];
  for (const table of [RULE_CODES, ...Object.values(LIMIT_CODES)]) {
    for (const [row, codes] of Object.entries(table)) {
      for (const code of codes.split(' ')) {
        table[row] = ` ${codes} `.replace(` ${code} `, ' ').trim();
        if (CODES.every(([spelling, rule]) => meaningOf(spelling) === rule)) unneeded.push(code);
      }
      table[row] = codes;
    }
  }
  expect(unneeded).toEqual([]);
});

test.each([
  [{ code: 'too_small', origin: 'number', minimum: 0, inclusive: false }, 'above 0'],
  [{ code: 'too_small', origin: 'string', minimum: 4, exact: true }, 'length 4'],
  [{ code: 'too_big', origin: 'set', maximum: 4 }, 'max_items 4'],
  [{ code: 'too_big', origin: 'file', maximum: 4000 }, 'file_size 4000'],
  [{ code: 'too_big', origin: 'date', maximum: 1893456000000 }, 'max_date 2030-01-01'],
  [{ code: 'invalid_format', format: 'email' }, 'email'],
  [{ code: 'greater_than', ctx: { gt: '2030-05-06' } }, 'after 2030-05-06'],
  [{ code: 'x', rule: 'array.minLength', meta: { min: 2 } }, 'min_items 2'],
  [{ error: 'too_long', count: 30 }, 'max_length 30'],
  [{ code: 'max', params: { max: 3, value: [1, 2, 3, 4] } }, 'max_items 3'],
  [{ code: 'max', params: { max: 3 } }, 'invalid'],
  [{ code: 'too_small', minimum: NaN }, 'invalid'],
  [{ code: 'too_small', type: 'number', minimum: 'eight' }, 'invalid'],
  [{ code: 'too_big', type: 'number', maximum: 2147483647 }, 'invalid'],
  [{ code: 'too_short' }, 'text_too_short'],
  [{ code: 'max_value' }, 'number_too_high'],
  [{ code: 'too_long', input: [1, 2] }, 'invalid'],
  [{ code: 'THING_REQUIRED' }, 'required'],
  [{ code: 'field_required' }, 'required'],
  [{ code: 'VALUE_TOO_LONG' }, 'text_too_long'],
  [{ code: 'thing.taken' }, 'taken'],
  [{ code: 'thing_mismatch' }, 'invalid'],
  [{ code: 'thing_number' }, 'invalid'],
  [{ code: 'thing_verification_required' }, 'invalid'],
  [{ code: 'other_required' }, 'invalid'],
  [{ code: 'email_banned' }, 'invalid'],
  [{ code: 'duplicate.email' }, 'invalid'],
  [{ code: 'email', message: 'is invalid' }, 'email'],
  [{ code: 'email', message: 'Use your work address.' }, 'Use your work address.'],
  [{ message: 'E_17', extensions: { code: 'not_unique' } }, 'taken'],
  ['validation.required', 'required'],
  ['blank', 'required'],
  ['E_1042', 'invalid'],
])('%j is %s', (error, rule) => {
  expect(ruleOf(error)).toBe(rule);
});

test("Zod's German is worded by its codes, and an app's German stays", () => {
  const own = 'Hinweis: Bitte mindestens 3 Zeichen.';
  const schema = z.object({ a: z.string().min(8), b: z.string(), c: z.string().min(3, own) });
  const { issues } = schema.safeParse(
    { a: 'x', c: 'x' },
    { error: z.locales.de().localeError },
  ).error;
  expect(resolve({ issues }).fields.toJSON()).toEqual({
    a: ['«min_length 8»'],
    b: ['«required»'],
    c: [own],
  });
  expect(resolve({ issues }, ErrorMessageConfig.from({ locale: de })).main).not.toMatch(
    /string|>=/,
  );
});
