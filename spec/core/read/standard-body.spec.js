import { resolveErrorMessageSync } from 'error-message-resolver/core';
import { en } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { STANDARD_SHAPES } from '../../../lib/core/read/standard-body.ts';
import { answered } from '../../support/errors.js';

const TEXT = 'Pick a later day.';
function read(body, status = 422) {
  const { main, code, fields } = resolveErrorMessageSync(answered(status, body));
  return [main.replace(/^Day: /, ''), code, ...Object.keys(fields.toJSON())];
}

/** Each body gives the text, with this code and on this field. */
const EXAMPLES = [
  [TEXT, null],
  [[TEXT], null],
  [{ error: 'late', error_description: TEXT }, 'late'],
  [{ error: TEXT }, null],
  [{ error: 'invalid_parameters', error_properties: { day: [TEXT] } }, 'invalid_parameters', 'day'],
  [{ errors: [{ code: 'late', field: 'day', message: TEXT }] }, 'late', 'day'],
  [
    { type: 'https://api.shop.example/late', title: 'Too late to book', detail: TEXT },
    'https://api.shop.example/late',
  ],
  [{ type: 'about:blank', title: TEXT }, null],
  [{ title: 'Bad Request', errors: [{ detail: TEXT, pointer: '#/day' }] }, null, 'day'],
  [{ 'invalid-params': [{ name: 'day', reason: TEXT }] }, null, 'day'],
  [{ errors: [{ detail: TEXT, source: { pointer: '/data/attributes/day' } }] }, null, 'day'],
  [{ errors: [{ detail: TEXT, source: { parameter: 'day' } }] }, null, 'day'],
  [{ errors: [{ message: TEXT, path: ['book'], extensions: { code: 'LATE' } }] }, 'LATE'],
  [{ detail: [{ loc: ['body', 'day'], msg: TEXT, type: 'value_error' }] }, 'value_error', 'day'],
  [{ detail: [{ loc: ['body'], msg: TEXT }] }, null],
  [{ detail: [{ loc: ['header', 'x-day'], msg: TEXT }] }, null],
  [{ detail: { code: 'late', message: TEXT } }, 'late'],
  [{ code: 422, errorCode: 7, message: TEXT, path: '/bookings' }, '7'],
  [{ error: { code: 'late', message: TEXT, param: 'day' } }, 'late', 'day'],
  [{ statusMessage: TEXT }, null],
  [{ errors: { day: TEXT } }, null, 'day'],
  [{ errors: { base: [TEXT] } }, null],
  [{ errors: { trip: { day: [{ code: 'late', message: TEXT }] } } }, 'late', 'trip.day'],
  [{ errors: [{ param: 'day', msg: TEXT }] }, null, 'day'],
  [{ day: [TEXT] }, null, 'day'],
  [{ error: { issues: [{ path: ['day'], message: TEXT }] } }, null, 'day'],
  [{ violations: [{ propertyPath: 'day', title: TEXT }] }, null, 'day'],
];

test.each(EXAMPLES)('%j', (body, ...rest) => expect(read(body)).toEqual([TEXT, ...rest]));

test('an example needs each member of each shape', () => {
  const allHold = () =>
    EXAMPLES.every(([body, ...rest]) => `${read(body)}` === `${[TEXT, ...rest]}`);
  const unneeded = [];
  for (const shape of STANDARD_SHAPES) {
    for (const [part, members] of Object.entries(shape).filter(([key]) => key !== 'name')) {
      for (const member of members) {
        shape[part] = members.filter((other) => other !== member);
        if (allHold()) unneeded.push(member);
      }
      shape[part] = members;
    }
  }
  expect(unneeded).toEqual([]);
});

test.each([
  { data: { message: TEXT } },
  { name: 'Sam', tags: [TEXT] },
  { error_properties: { wait_for: 'soon enough' } },
  { code: 'db-1.internal:5432' },
  { errors: [{ message: TEXT, extensions: { code: 'INTERNAL_SERVER_ERROR' } }] },
  { errors: [{ detail: TEXT, status: '500' }] },
])('%j has nothing to show', (body) => {
  const [main, code, ...fields] = read(body);
  expect([main, fields]).toEqual([en.messages.invalid_parameters, []]);
  expect(code ?? '').not.toContain('internal:');
});

test('a body that holds itself, or is very deep, is read as far as it can be', () => {
  const body = { message: TEXT, errors: {} };
  body.errors.again = body.errors;
  body.deep = Array.from({ length: 10_000 }).reduce((inner) => ({ error: inner }), {});
  expect(read(body)).toEqual([TEXT, null]);
});
