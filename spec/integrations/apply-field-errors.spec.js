import { resolveErrorMessageSync } from 'error-message-resolver';
import { lt } from 'error-message-resolver/locales';
import { applyFieldErrors } from 'error-message-resolver/react';
import { expect, test } from 'vitest';
import { answered } from '../support/errors.js';

function applied(errors, known, { status = 422, headers, locale } = {}) {
  const set = {};
  const message = resolveErrorMessageSync(answered(status, { errors }, headers), { locale });
  applyFieldErrors(message, (name, error) => (set[name] = error.message), known);
  return set;
}

test.each([
  ['PostalCode', ['postal_code'], 'postal_code'],
  ['line_items.2.unit-price', ['lineItems', 'lineItems.*.unitPrice'], 'lineItems.2.unitPrice'],
  ['input.user.email', ['email', 'name'], 'email'],
  ['zip', ['address.zip'], 'address.zip'],
  ['order.billing.zip', ['billing.zip', 'shipping.zip'], 'billing.zip'],
  ['zip', ['billing.zip', 'shipping.zip'], 'root.server'],
  ['qty', ['items.*.qty'], 'root.server'],
])('%s with the fields %j lands on %s', (path, known, name) => {
  expect(Object.keys(applied({ [path]: ['Look again.'] }, known))).toEqual([name]);
});

test('the exact name wins, and the other error is not lost', () => {
  expect(
    applied({ 'boss.email': ['Theirs is odd.'], email: ['Yours is odd.'] }, ['email']),
  ).toEqual({
    email: 'Yours is odd.',
    'root.server': 'Email: Theirs is odd.',
  });
});

test('among many field errors, the form keeps its own errors and the reference', () => {
  const errors = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`f${at}`, ['is odd']]));
  const options = { status: 409, headers: { 'x-request-id': 'r' } };
  expect(
    applied({ ...errors, base: ['The till is closed.', 'So is the shop.'] }, undefined, options)[
      'root.server'
    ],
  ).toBe('The till is closed.\nSo is the shop.\nReference: r');
});

test("an error for a field that the form lacks keeps its label in the user's language", () => {
  const errors = { city: ['is required'], phone: ['is required'] };
  expect(applied(errors, ['city'], { locale: lt })['root.server']).toBe(
    'Telefono numeris: Užpildykite šį lauką.',
  );
});
