import { ar, de, en, es, fr, lt } from 'error-message-resolver/locales';
import { describe, expect, test } from 'vitest';
import { useAxios } from '../../support/errors.js';

const { resolve } = useAxios();
const headers = { 'retry-after': '61', 'paysera-correlation-id': 'c1' };
const TAIL = ['Try again in 2 minutes.', 'Reference: c1'];

describe('additional', () => {
  test('has ten more messages without repeats, the count left, the wait and the reference', async () => {
    const texts = Array.from({ length: 14 }, (_, at) => `Problem number ${at}.`);
    const message = await resolve({ status: 409, headers, body: { errors: [...texts, ...texts] } });
    expect([message.main, ...message.additional]).toEqual([
      ...texts.slice(0, 11),
      'And 3 more.',
      ...TAIL,
    ]);
  });

  test('has the other maintenance messages', async () => {
    const message = await resolve({
      status: 503,
      headers,
      body: { error: 'maintenance', messages: ['Back at noon.', '<hr>', 'Cards still work.'] },
    });
    expect([message.main, ...message.additional]).toEqual([
      'Back at noon.',
      'Cards still work.',
      ...TAIL,
    ]);
  });

  test('has no validation messages when another step gave main, though fields has', async () => {
    const message = await resolve(
      { status: 409, headers, body: { errors: { a: ['Too short.'], b: ['Too long.'] } } },
      { http: { status: { 409: 'Mine.' } } },
    );
    expect(message.toJSON()).toMatchObject({
      main: 'Mine.',
      additional: TAIL,
      fields: { a: ['Too short.'], b: ['Too long.'] },
    });
  });

  test('has no wait line for a wait of zero', async () => {
    expect(await resolve({ status: 400, headers: { 'retry-after': '0' } })).toMatchObject({
      additional: [],
      retryable: true,
    });
  });
});

describe('labels', () => {
  const mainOf = async (body, fieldLabels) =>
    (await resolve({ status: 422, body }, { http: { fieldLabels } })).main;

  test.each([
    ['first_name', 'is required', undefined, 'First name: Fill in this field.'],
    ['address.zipCode', 'is required', undefined, 'Postal code: Fill in this field.'],
    ['tags.2', 'is required', undefined, 'Tags: Fill in this field.'],
    ['id', 'is invalid', undefined, 'ID: Check this field.'],
    ['member_id', 'is required', undefined, 'Member ID: Fill in this field.'],
    ['video', 'is required', undefined, 'Video: Fill in this field.'],
    ['first_name', 'The first name is blank.', undefined, 'The first name is blank.'],
    ['zipCode', '"zipCode" is required', undefined, 'Postal code: Fill in this field.'],
    ['items.0.qty', 'is low', { 'items.0.qty': 'A', 'items.*.qty': 'B' }, 'A is low.'],
    ['items.1.qty', 'is low', { 'items.*.qty': 'B', qty: 'C' }, 'B is low.'],
    ['items.1.qty', 'is low', { qty: 'C' }, 'C is low.'],
    ['dob', 'Give a birth date.', { dob: 'Birth date' }, 'Give a birth date.'],
    ['email', 'メールは必須です', { email: 'メール' }, 'メールは必須です'],
    ['constructor', 'is required', {}, 'Constructor: Fill in this field.'],
  ])('%s: %s, with %j', async (field, text, labels, main) => {
    expect(await mainOf({ errors: { [field]: [text] } }, labels)).toBe(main);
  });

  test("Paysera's shape is verbatim unless a label is configured", async () => {
    const body = { errors: [{ field: 'iban', message: 'Too short.' }] };
    expect(await mainOf(body)).toBe('Too short.');
    expect(await mainOf(body, { iban: 'Account' })).toBe('Account: Too short.');
  });
});

const linesOf = async (errors, options) => {
  const { main, additional } = await resolve({ status: 422, body: { errors } }, null, options);
  return [main, ...additional];
};
const BLANK = ["can't be blank"];

describe('a line reads as a sentence', () => {
  test.each([
    ['username', 'is reserved', 'Username is reserved.'],
    ['email', 'is not a work email', 'Email is not a work email.'],
    ['plan', 'can’t be changed today.', 'Plan can’t be changed today.'],
    ['plan', 'only owners may pick this', 'Plan: Only owners may pick this'],
    ['plan', 'iPhone plans are sold out.', 'Plan: iPhone plans are sold out.'],
    ['invitee', 'ada@example.com is a member.', 'Invitee: ada@example.com is a member.'],
    ['nome', 'é curto demais', 'Nome: É curto demais'],
  ])('%s: %s', async (field, text, line) => {
    const message = await resolve({ status: 422, body: { errors: { [field]: [text] } } });
    expect([message.main, message.fields.get(field)]).toEqual([line, [text]]);
  });

  test("Paysera's error_description stays to the letter", async () => {
    const body = { error: 'closed', error_description: 'the till is closed' };
    expect((await resolve({ status: 400, body })).main).toBe('the till is closed');
  });

  test.each([
    [
      'lines.2.unit_price',
      'The lines.2.unit_price is above our cap.',
      'The unit price is above our cap.',
    ],
    ['lines.2.qty', 'lines[2].qty is sold in pairs.', 'Quantity is sold in pairs.'],
    ['vatId', 'We could not verify "vatId" today.', 'We could not verify VAT ID today.'],
    [
      'email',
      'Write to email@shop.example for a new email.',
      'Write to email@shop.example for a new email.',
    ],
    ['seat.12', 'Seat "12" is sold.', 'Seat "12" is sold.'],
  ])('the raw path %s gives way to the label', async (field, text, shown) => {
    const message = await resolve({ status: 422, body: { errors: { [field]: [text] } } });
    expect([message.main, message.fields.get(field)]).toEqual([shown, [shown]]);
  });
});

describe('lines that would be alike', () => {
  test.each([
    [
      ['items.0.qty', 'items.4.qty'],
      ['Item 1, Quantity', 'Item 5, Quantity'],
    ],
    [
      ['billing.zip', 'shipping.zip'],
      ['Billing address, Postal code', 'Shipping address, Postal code'],
    ],
    [
      ['trip.guests.0.age', 'trip.crew.0.age'],
      ['Guests, Age', 'Crew, Age'],
    ],
    [
      ['items.0.qty', 'items.1.price'],
      ['Quantity', 'Price'],
    ],
  ])('%j are told apart', async (fields, headings) => {
    expect(await linesOf(Object.fromEntries(fields.map((field) => [field, BLANK])))).toEqual(
      headings.map((heading) => `${heading}: Fill in this field.`),
    );
  });

  test('are told apart where they name their field', async () => {
    const errors = { 'items.0.size': ['is sold out'], 'items.1.size': ['is sold out'] };
    expect(await linesOf(errors)).toEqual([
      'Item 1: Size is sold out.',
      'Item 2: Size is sold out.',
    ]);
  });

  test('stay two where a language has one label for two fields', async () => {
    expect(new Set(await linesOf({ name: BLANK, first_name: BLANK }, { locale: es })).size).toBe(2);
  });

  test('are one where a single error names several fields', async () => {
    const message = 'Give a phone number or an email.';
    expect(await linesOf([{ fields: ['phone', 'email'], message }])).toEqual([message]);
  });

  test("show an import's row", async () => {
    const errors = [
      { row: 4, message: 'That day is a holiday.' },
      { row: 19, message: 'That day is a holiday.' },
      { row: 20, field: 'city', message: "can't be blank" },
      { row: 22, column: 'email', message: 'is required' },
      { row: 21, message: 'Row 21 repeats an earlier one.' },
    ];
    expect(await linesOf(errors)).toEqual([
      'Row 4: That day is a holiday.',
      'Row 19: That day is a holiday.',
      'Row 20, City: Fill in this field.',
      'Row 22, Email: Fill in this field.',
      'Row 21 repeats an earlier one.',
    ]);
  });
});

test.each([
  [fr, 'first_name', 'Prénom\u00a0: '],
  [de, 'new_password', 'Neues Passwort: '],
  [lt, 'name', 'Vardas: '],
  [lt, 'company.name', 'Pavadinimas: '],
  [ar, 'shoe_size', '\u2068Shoe size\u2069: '],
  [ar, 'city', `${ar.labels.city}: `],
])('$0.code labels $1 as $2', async (locale, field, label) => {
  expect(await linesOf({ [field]: BLANK }, { locale })).toEqual([
    label + locale.messages.field_required,
  ]);
});

test.each([
  ['Constraint Violation', 'Pin: Check this field.'],
  ['Please correct the errors below.', 'Pin: Check this field.'],
  ['That card is blocked.', 'That card is blocked.'],
  ['Card expired', 'Card expired'],
])('beside a field that is only marked, "%s" gives "%s"', async (title, main) => {
  const body = { title, violations: [{ field: 'pin', message: 'E_17' }] };
  expect((await resolve({ status: 400, body })).main).toBe(main);
});

test('a field that takes any number is not asked for a whole one', async () => {
  expect(await linesOf({ weight: ['must be an integer', 'must be a number'] })).toEqual([
    'Weight: Enter a valid number.',
  ]);
});

test.each([
  [{ warning: 'That slot is booked.' }, 'That slot is booked.'],
  [{ errors: { warning: ['is too vague'] } }, 'Warning is too vague.'],
  [{ errors: { column: ['is too narrow'] } }, 'Column is too narrow.'],
  [
    { detail: [{ loc: ['header', 'x-token'], msg: 'Field required' }] },
    en.messages.invalid_parameters,
  ],
])('only a field gives a label, and a fragment needs one: %j', async (body, main) => {
  expect((await resolve({ status: 422, body })).main).toBe(main);
});

test("an app's own locale with no word for an item or a row gets no English one", async () => {
  const locale = {
    code: 'sv',
    messages: { field_required: 'Fyll i.' },
    labels: { quantity: 'Antal' },
  };
  const errors = [
    { field: 'items.0.qty', message: 'is required' },
    { field: 'items.1.qty', message: 'is required' },
    { row: 7, field: 'qty', message: 'is required' },
  ];
  const { main, additional } = await resolve({ status: 422, body: { errors } }, { locale });
  expect([main, ...additional]).toEqual([1, 2, 7].map((at) => `#${at}, Antal: Fyll i.`));
});

test("a record's id is no label", async () => {
  const field = 'guests.6f1c2b7e-51d4-4c0f-8a3b-5d6e7f801234';
  expect(await linesOf({ [field]: ['is required'] })).toEqual(['Guests: Fill in this field.']);
});
