import { ErrorMessageConfig } from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { defaultIn } from './default-in.js';
import { LOOK_ALIKES } from './look-alikes.js';
import { resolve, ruleOf } from './marking.js';

const lookAlikes = Object.entries(LOOK_ALIKES).flatMap(([field, texts]) =>
  texts.map((text) => [field, text]),
);

test.each(lookAlikes)('%s: %s is never reworded', (field, text) => {
  const { main } = resolve(field ? { errors: { [field]: [text] } } : { message: text });
  expect(main).not.toContain('«');
});

test.each([
  'Enter a valid email address.',
  'This field may not be blank.',
  'The nick field must be at least 3 characters.',
  'Ensure this value has at most 9 characters (it has 12).',
  "Nick can't be blank",
])('%s stays as it is in English', (text) => {
  expect(resolve({ errors: { nick: [text] } }, null).fields.get('nick')).toEqual([text]);
});

test.each([
  "can't be blank",
  'Required',
  'Invalid email address.',
  'Must be at least 3.',
  'Nick required',
  'Date should be in the past',
  'This list may not be empty.',
  'nick must be an email',
  '"nick" is required',
  'This field may not be null.',
  'String must contain at least 3 character(s)',
  'The nick field must have at least 1 items.',
  'The nick field must be at least 1500000.',
  'The nick field must be a date after 2030-05-06.',
  'Nick must be at least 3 characters. You entered 1 characters.',
])('%s is no whole, plain sentence', (text) => {
  expect(defaultIn(text, 'nick').isPlain).toBe(false);
});

test.each([
  ['size must be between 2 and 9', ['a'], 'min_items 2'],
  ['size must be between 2 and 3', ['a', 'b', 'c', 'd'], 'max_items 3'],
  ['size must be between 2 and 9', 'a', 'length_range 2 9'],
  ['Invalid length: Expected <=3 but received 4', ['a', 'b', 'c', 'd'], 'max_items 3'],
])('the value that was sent settles what %s counts', (message, rejectedValue, rule) => {
  expect(ruleOf({ message, rejectedValue }, 'guests')).toBe(rule);
});

test('a unit that nothing settles is not guessed', () => {
  expect(ruleOf('size must be between 2 and 9', 'guests')).toBe('size must be between 2 and 9');
  expect(ruleOf('size must be less than 5000000', 'upload')).toBe('invalid');
});

test("what a machine's heading leads into is shown without it", () => {
  const { main } = resolve({ errors: { sku: ['Invalid string: must start with "AB"'] } }, null);
  expect(main).toBe('SKU must start with "AB".');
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

test('English keeps the characters that a rule names, without the value', () => {
  const body = { errors: { first_name: ['first_name must be only letters (was "heron")'] } };
  expect(resolve(body, null).main).toBe('First name must be only letters.');
  expect(ruleOf(body.errors.first_name[0], 'first_name')).toBe('format');
});

test("a type's name is no subject, though the field's name ends in it", () => {
  const { main } = resolve({ errors: { birth_date: ['Date should be in the past'] } }, null);
  expect(main).toBe('Date of birth: Enter a date in the past.');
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
