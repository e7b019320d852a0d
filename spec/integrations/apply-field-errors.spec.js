import {
  applyFieldErrors,
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessageSync,
} from 'error-message-resolver';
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
  ['items.1.tags.0', ['items[*].tags'], 'items[1].tags'],
  ['items.1.tags.0', ['items[*].tags', 'items[*].tags[*]'], 'items[1].tags[0]'],
  ['photos.1', ['photos'], 'photos'],
  ['input.Photos.1', ['photos'], 'photos'],
  ['photos.1', ['photos', 'photos.*'], 'photos.1'],
  ['photos.1.caption', ['photos'], 'photos.1.caption'],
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

/** What reaches `root.server` from a message, which first travels as JSON. */
function atTheRoot(error, known, data) {
  const set = {};
  const message = resolveErrorMessageSync(error, ErrorMessageConfig.from({ ...data }));
  const revived = ErrorMessage.fromJSON(JSON.parse(JSON.stringify(message)));
  applyFieldErrors(revived, (name, { message: text }) => (set[name] = text), known);
  return set['root.server']?.split('\n');
}
const refused = (errors, headers) => answered(422, { errors }, headers);

test.each([
  ['is reserved', {}, 'Username is reserved.'],
  ['pick another username', {}, 'Pick another username'],
  ['Trop court.', { locale: locales.fr }, `${locales.fr.labels.username}\u00a0: Trop court.`],
  [
    'Too short.',
    { catalog: { en: { texts: { labelled: '{text} ({label})' } } } },
    'Too short. (Username)',
  ],
])('the line for "%s" belongs to its field', (text, data, line) => {
  expect(atTheRoot(refused({ username: [text] }), ['username'], data)).toBeUndefined();
  expect(atTheRoot(refused({ username: [text] }), [], data)).toEqual([line]);
});

test.each([
  ['The shop is closed.', 'is closed'],
  ['A deposit is needed.', 'Needed.'],
])('"%s" has no field, though it ends as "%s" does', (own, text) => {
  expect(atTheRoot(refused({ base: [own], branch: [text] }))).toEqual([own]);
  expect(atTheRoot(refused({ branch: [text], base: [own] }))).toEqual([own]);
});

test("an app's own text is kept, and a field with no line keeps its label", () => {
  const http = { status: { 422: 'The shop is closed.' }, fieldLabels: { br_id: 'Branch' } };
  const error = refused({ br_id: ['Closed today.'] });
  expect(atTheRoot(error, ['br_id'], { http })).toEqual(['The shop is closed.']);
  expect(atTheRoot(error, [], { http })).toEqual(['The shop is closed.', 'Branch: Closed today.']);
});

test('the wait and the reference reach the form, and the count of lines left out does not', () => {
  const errors = Object.fromEntries(listOf(15, (at) => [`f${at}`, [`Problem ${at}.`]]));
  const error = answered(409, { errors }, { 'retry-after': '60', 'x-request-id': 'r-1' });
  expect(atTheRoot(error)).toEqual(['Try again in 1 minute.', 'Reference: r-1']);
});

test('a message that the app built does not repeat the text of a field', () => {
  const names = [];
  const message = new ErrorMessage('Pick a day.');
  message.fields.add({ day: 'Pick a day.' });
  applyFieldErrors(message, (name) => names.push(name));
  expect(names).toEqual(['day']);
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

test('a file input shows the error of each of its items', () => {
  const errors = { 'photos.0': ['Too dark.'], 'photos.1': ['Too dark.'], 'photos.2': ['Blurred.'] };
  expect(applied(errors, ['photos'])).toEqual({ photos: 'Too dark.\nBlurred.' });
});
