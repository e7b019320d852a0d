import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { answered } from '../../support/errors.js';

const marking = ErrorMessageConfig.from({
  translator: (key, params) =>
    key.startsWith('field_') && [key.slice(6), ...Object.values(params)].join(' '),
});
const resolve = (body, config = marking, status = 422) =>
  resolveErrorMessageSync(answered(status, body), config);
const ruleOf = (error, field = 'thing') =>
  resolve({ errors: { [field]: [error] } }).fields.getFirst(field);

test.each([
  ['This value must not be blank', 'required'],
  ['must be a string (was missing)', 'required'],
  ['is not a valid e-mail address', 'email'],
  ['must be a valid uri', 'url'],
  ['must be one of: red, green', 'choice'],
  ['Expected an integer', 'integer'],
  ['A valid number is required', 'number'],
  ['must be a valid ISO 8601 date', 'date'],
  ['does not match the pattern ^[a-z]+$', 'format'],
  ['is already taken', 'taken'],
  ['must match password', 'mismatch'],
  ['is not valid', 'invalid'],
  ['must be longer than 7 characters', 'min_length 8'],
  ['is more than 40 characters long', 'max_length 40'],
  ['should have exactly 5 characters', 'length 5'],
  ['length must be between 5 and 5', 'length 5'],
  ['length must be between 2 and 9', 'length_range 2 9'],
  ['must be 1,000 or more', 'min 1000'],
  ['must not exceed -2.5', 'max -2.5'],
  ['must not be negative', 'min 0'],
  ['must be positive', 'above 0'],
  ['must be less than 10', 'below 10'],
  ['must be at least 1 and at most 9', 'range 1 9'],
  ['must have at least one item', 'min_items 1'],
  ['must not have more than 4 elements', 'max_items 4'],
  ['length must be between 3 and 2147483647', 'min_length 3'],
  ['must be between -2147483648 and 5', 'max 5'],
  ['must be at least NaN', 'invalid'],
  ['must be >= "eight"', 'invalid'],
  ['must be <= 9007199254740991', 'invalid'],
  ['expected string to have >=0 characters', 'invalid'],
  ['size must be less than 5000000', 'invalid'],
  ['must be true', 'invalid'],
])('%s is %s', (text, rule) => {
  expect(ruleOf(text)).toBe(rule);
});

test.each([
  'Must be at least 21 to rent a car',
  'Must contain at least 1 number',
  'Must contain a number',
  'Must be at least $5',
  'Must be less than 50%',
  'Must be at least 8 characters and contain a number',
  'Must be a valid email or URL',
  'This date is not available',
  'Must not be the same as the password',
  'Must not be an email address',
  'Invalid email or password',
  'Select at least one option',
  'The name river_otter is taken',
  'Too short.',
  'Mindestens 8 Zeichen',
])('%s is never reworded', (text) => {
  expect(ruleOf(text)).toBe(text);
});

test.each([
  [{ code: 'too_small', origin: 'number', minimum: 0, inclusive: false }, 'above 0'],
  [{ error: 'too_long', count: 30 }, 'max_length 30'],
  [{ code: 'max', params: { max: 3, value: [1, 2, 3, 4] } }, 'max_items 3'],
  [{ code: 'missing_field' }, 'required'],
  [{ code: 'too_small', minimum: NaN }, 'invalid'],
  [{ code: 'too_small', type: 'number', minimum: 'eight' }, 'invalid'],
  [{ code: 'too_big', maximum: 2147483647 }, 'invalid'],
  [{ code: 'email_banned' }, 'invalid'],
  ['validation.required', 'required'],
  ['blank', 'required'],
  ['E_1042', 'invalid'],
])('the code %j is %s', (error, rule) => {
  expect(ruleOf(error)).toBe(rule);
});

test.each([
  'Invalid credit card: Received "heron"',
  `Invalid format: Expected /^a$/ but received "${'heron '.repeat(400)}"`,
  '"thing" with value "a "heron" b" fails to match the odd pattern',
  "'heron' is too short",
  '"heron" is not a valid choice.',
  'Select a valid choice. heron is not one of the available choices.',
  'Path `thing` is invalid (heron).',
])('a typed value never comes back (%#)', (text) => {
  const showAll = ErrorMessageConfig.from({ http: { serverText: () => true } });
  for (const body of [{ errors: { thing: [text] } }, { errors: [text] }, { message: text }]) {
    for (const config of [null, showAll])
      expect(JSON.stringify(resolve(body, config))).not.toContain('heron');
  }
});

test.each([
  ['body/lines/0/qty must be >= 1', ['lines.0.qty']],
  ["body/address must have required property 'zip'", ['address.zip']],
  ['"a.b" is required. "c" must be a number', ['a.b', 'c']],
  ['Validation error: Required at "age"', ['age']],
  ['email is required', ['email']],
  ['phone must be a valid phone number', ['phone']],
  ['Email is required', []],
  ['subscription is required', []],
  ['Your balance must be at least 10', []],
])('%s names the fields %j', (message, fields) => {
  expect(Object.keys(resolve({ message }).fields.toJSON())).toEqual(fields);
});

test.each([
  ['plan', 'choice'],
  ['email', 'invalid'],
  ['coupon', 'invalid'],
])('a selected %s that is invalid is %s', (field, rule) => {
  expect(ruleOf(`The selected ${field} is invalid.`, field)).toBe(rule);
});

test('a sentence on a 403 names no field', () => {
  expect(resolve({ message: 'email is required' }, null, 403).fields.any()).toBe(false);
});

test('a sentence with a label is translated, though its path is unknown', () => {
  const config = ErrorMessageConfig.from({ locale: lt });
  expect(resolve({ message: "Last name can't be blank" }, config).main).toBe(
    'Pavardė: Užpildykite šį lauką.',
  );
});

test('a pattern sees the original, and comes first', () => {
  const patterns = [
    { name: 'a', condition: /age must be >= (\d+)/, message: (age) => `Only from ${age}.` },
  ];
  const body = { message: 'body/age must be >= 18, body/pin must be integer' };
  expect(resolve(body, ErrorMessageConfig.from({ patterns })).fields.toJSON()).toEqual({
    age: ['Only from 18.'],
    pin: ['Enter a whole number.'],
  });
});

test("a wrapper's prefix goes from an app's own message", () => {
  expect(ruleOf('Value error, Pick a weekday.')).toBe('Pick a weekday.');
});

test('a field that is only marked does not displace a sentence', () => {
  const message = resolve({ message: 'That name is taken.', errors: { name: ['E_17'] } }, null);
  expect([message.main, message.fields.get('name')]).toEqual([
    'That name is taken.',
    ['Check this field.'],
  ]);
});
