import { expect, test } from 'vitest';
import { resolve } from './marking.js';

test.each([
  ['body/lines/0/qty must be >= 1', ['lines.0.qty']],
  ["body/address must have required property 'zip'", ['address.zip']],
  ['"a.b" is required. "c" must be a number', ['a.b', 'c']],
  ['Validation error: Required at "age"; Invalid email at "owner.email"', ['age', 'owner.email']],
  ['email is required', ['email']],
  ['productId is required', ['productId']],
  ['phone must be a valid phone number', ['phone']],
  ['[body.nick] Too small: expected string to have >=3 characters', ['nick']],
  ['[body.nick] Pick a kinder name.', ['nick']],
  ['[body.a] Required; [query.b] Invalid email', ['a', 'b']],
  ['[Title]: Required', ['Title']],
  ['[Title]: AlphaDash', ['Title']],
  [
    "Key: 'Order.Lines[0].Qty' Error:Field validation for 'Qty' failed on the 'required' tag",
    ['Lines.0.Qty'],
  ],
])('%s names the fields %j', (message, fields) => {
  expect(Object.keys(resolve({ message }).fields.toJSON())).toEqual(fields);
});

test.each([
  'Email is required',
  'subscription is required',
  'Your balance must be at least 10',
  'river_otter is already taken',
  'api_key is required',
  '[auth] Sign in again.',
  'Idempotency-Key is missing',
  'x-tenant is required',
  "headers must have required property 'authorization'",
  '[headers.accept] Required',
])('%s names no field', (message) => {
  expect(resolve({ message }).fields.toJSON()).toEqual({});
});

test.each([
  ['Too small: expected string to have >=3 characters', '«min_length 3»'],
  ['Invalid input: must be a valid email', '«email»'],
  [
    "Key: 'Order.Nick' Error:Field validation for 'Nick' failed on the 'required' tag",
    'Nick: «required»',
  ],
])('no label is made of the heading of %s', (message, main) => {
  expect(resolve({ message }).main).toBe(main);
});

const ROW_ID = '9f8c2a7be1d44c0f8a3b5d6e7f801234';

test.each([
  [`body/items/${ROW_ID}/qty must be >= 1`, [`items.${ROW_ID}.qty`]],
  [
    'billingAddressLine2ForInternational should not be empty',
    ['billingAddressLine2ForInternational'],
  ],
  ['request/body/age must be >= 18', ['age']],
  [`"${ROW_ID}" is invalid`, []],
])('an id may be part of a path, and is no field itself: %s', (message, fields) => {
  expect(Object.keys(resolve({ message }).fields.toJSON())).toEqual(fields);
});

test.each([
  [
    ['email: Use your work address.', 'nick: Pick a kinder one.'],
    ['email', 'nick'],
  ],
  [['lines[0].note: may not hold links'], ['lines.0.note']],
  [['sold_out: That seat is gone.', 'too_late: The show began.'], []],
  [['email: Use your work address.', 'The show began.'], []],
  [['warning: may take a while'], []],
  [['scan.png: is too dark'], []],
])('the list %j names the fields %j', (errors, fields) => {
  expect(Object.keys(resolve({ errors }).fields.toJSON())).toEqual(fields);
});
