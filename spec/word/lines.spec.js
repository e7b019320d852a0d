import { describe, expect, test } from 'vitest';
import { useAxios } from '../support/errors.js';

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
    ['first_name', 'is blank', undefined, 'First name: is blank'],
    ['address.zipCode', 'is blank', undefined, 'Zip code: is blank'],
    ['tags.2', 'is blank', undefined, 'Tags: is blank'],
    ['id', 'is invalid', undefined, 'Id: is invalid'],
    ['first_name', 'The first name is blank.', undefined, 'The first name is blank.'],
    ['zipCode', '"zipCode" is blank', undefined, 'Zip code: Fill in this field.'],
    ['items.0.qty', 'is low', { 'items.0.qty': 'A', 'items.*.qty': 'B' }, 'A: is low'],
    ['items.1.qty', 'is low', { 'items.*.qty': 'B', qty: 'C' }, 'B: is low'],
    ['items.1.qty', 'is low', { qty: 'C' }, 'C: is low'],
    ['dob', 'Give a birth date.', { dob: 'Birth date' }, 'Give a birth date.'],
    ['email', 'メールは必須です', { email: 'メール' }, 'メールは必須です'],
    ['constructor', 'is blank', {}, 'Constructor: is blank'],
  ])('%s: %s, with %j', async (field, text, labels, main) => {
    expect(await mainOf({ errors: { [field]: [text] } }, labels)).toBe(main);
  });

  test("Paysera's shape is verbatim unless a label is configured", async () => {
    const body = { errors: [{ field: 'iban', message: 'Too short.' }] };
    expect(await mainOf(body)).toBe('Too short.');
    expect(await mainOf(body, { iban: 'Account' })).toBe('Account: Too short.');
  });
});
