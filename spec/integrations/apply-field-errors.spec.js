import { applyFieldErrors, ErrorMessage, resolveErrorMessageSync } from 'error-message-resolver';
import * as locales from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { answered } from '../support/errors.js';
import { expectLinear, listOf } from '../support/linear.js';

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
  ['items.qty', ['items.*.qty'], 'root.server'],
  ['0.qty', ['items.*.qty'], 'items.0.qty'],
  ['order.items.2.qty', ['items.*.qty', 'qty'], 'items.2.qty'],
  ['user_name', ['username', 'user_name'], 'user_name'],
  ['rows.1.cells.2.text', ['rows.1.cells.*.text'], 'rows.1.cells.2.text'],
  ['billing.zip', ['shipping.zip'], 'root.server'],
  ['billing.address.zip', ['shipping.address.zip'], 'root.server'],
  ['billing.zip', ['zip', 'billing.city'], 'root.server'],
  ['items.3.qty', ['items.0.qty'], 'root.server'],
  ['gifts.0.qty', ['items.*.qty'], 'root.server'],
  ['guests.1.email', ['email'], 'root.server'],
  ['items.1.unit_price', ['items[*].unitPrice'], 'items[1].unitPrice'],
  ['input.items.1.qty', ['items[0].qty', 'items[1].qty'], 'items[1].qty'],
  ['items.1.tags.0', ['items[*].tags'], 'items[1].tags[0]'],
  ['grid.1.2', ['grid[*][*]'], 'grid[1][2]'],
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
  expect(applied(errors, ['city'], { locale: locales.lt })['root.server']).toBe(
    'Telefono numeris: Užpildykite šį lauką.',
  );
});

test('of two paths that end alike, neither gets the field', () => {
  const errors = { 'billing.zip': ['Look again.'], 'shipping.zip': ['Look twice.'] };
  expect(Object.keys(applied(errors, ['zip']))).toEqual(['root.server']);
});

/** What reaches `root.server` from a message with these lines and fields. */
function atTheRoot([main, ...additional], fields, known, facts) {
  const set = {};
  const message = Object.assign(new ErrorMessage(main, additional), { rule: 'validation' }, facts);
  message.fields.add(fields);
  applyFieldErrors(message, (name, error) => (set[name] = error.message), known);
  return set['root.server']?.split('\n');
}

test.each([
  ['Username is reserved.', 'is reserved'],
  ['Your handle is reserved.', 'is reserved'],
  ['Item 5, Username: Pick another.', 'Pick another.'],
  ['Pick another username', 'pick another username'],
  ['Identifiant\u00a0: Trop court.', 'Trop court.'],
  ['ユーザー名：短すぎます。', '短すぎます。'],
  ['\u2068Username\u2069: قصير جدًا.', 'قصير جدًا.'],
])('the line "%s" belongs to its field', (line, text) => {
  expect(atTheRoot([line], { username: text }, ['username'])).toBeUndefined();
  expect(atTheRoot([line], { username: text }, [])).toEqual([line]);
});

test.each([
  ['The shop is closed.', 'Branch is closed.', 'is closed'],
  ['Not today.', 'Branch: Not today.', 'Not today.'],
  ['A deposit is required.', 'Branch: Required.', 'Required.'],
])('"%s" has no field, though it ends as "%s" does', (own, line, text) => {
  expect(atTheRoot([own, line], { branch: text })).toEqual([own]);
  expect(atTheRoot([line, own], { branch: text })).toEqual([own]);
});

test("an app's own text is kept, though it ends as a field's does", () => {
  const lines = ['The shop is closed.'];
  expect(atTheRoot(lines, { branch: 'is closed' }, undefined, { rule: 'status' })).toEqual(lines);
});

test('the warning, the wait and the reference reach the form', () => {
  const others = ['It may have gone through.', 'Try again in 1 minute.', 'Reference: r-1'];
  expect(atTheRoot(['Code: Try again.', ...others], { code: 'Try again.' })).toEqual(others);
});

test('the wait line is not taken for the count of messages left out', () => {
  const lines = listOf(11, (at) => `Problem ${at}.`);
  const fields = { ...lines, twin: lines[0] };
  expect(atTheRoot([...lines, 'Wait a minute.'], fields, undefined, { waitSeconds: 60 })).toEqual([
    'Wait a minute.',
  ]);
});

test.each([
  ['each row by name', (at) => `items.${at}.unitPrice`],
  ['each row under a parent', (at) => `order.items[${at}].unitPrice`],
  ['other fields that end alike', (at) => `other${at}.*.unitPrice`],
])('a form that lists %s takes linear time', (_, nameOf) => {
  expectLinear(500, (count) => {
    const errors = listOf(count, (at) => [`items.${at}.unit_price`, [`Problem ${at}.`]]);
    const message = resolveErrorMessageSync(answered(422, { errors: Object.fromEntries(errors) }));
    expect(Object.keys(message.fields.toJSON())).toHaveLength(count);
    return () => applyFieldErrors(message, () => {}, listOf(count, nameOf));
  });
});

test.each(Object.keys(locales))('in %s, only what has no field reaches the form', (code) => {
  const rows = listOf(15, (at) => [`items.${at}.qty`, ['is sold by the dozen']]);
  const few = { username: ['is reserved'], vat_id: ["can't be blank"], zip: ['pick another one'] };
  for (const fields of [few, Object.fromEntries(rows)]) {
    const errors = { ...fields, base: ['The last table is reserved.'] };
    const set = applied(errors, undefined, { locale: locales[code] });
    expect(Object.keys(set)).toEqual([...Object.keys(fields), 'root.server']);
    expect(set['root.server']).toBe('The last table is reserved.');
  }
});

test("a field that has no line in the message keeps its label in the user's language", () => {
  const errors = Object.fromEntries(
    [...listOf(11, (at) => `f${at}`), 'qty'].map((field) => [field, ['is required']]),
  );
  const known = listOf(11, (at) => `f${at}`);
  expect(applied(errors, known, { locale: locales.de })['root.server']).toBe(
    `Menge: ${locales.de.messages.field_required}`,
  );
});
