import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import * as locales from 'error-message-resolver/locales';
import Joi from 'joi';
import { expect, test } from 'vitest';
import { resolve } from './marking.js';
import { useServer } from '../../support/server.js';

const server = useServer();
const { de } = locales;

const lineOf = (field, text, settings = {}) =>
  resolve({ errors: { [field]: [text] } }, ErrorMessageConfig.from(settings)).main;

test.each([
  [
    'dob',
    'The dob must be a date before -21 years.',
    'Date of birth: Enter a date at least 21 years ago.',
    'Geburtsdatum: Geben Sie ein Datum ein, das mindestens 21 Jahre zurückliegt.',
  ],
  [
    'check_out',
    'The check out field must be a date after check in.',
    'The check out field must be a date after check in.',
    'Check-out: Geben Sie ein Datum ein, das nach „Check-in“ liegt.',
  ],
  [
    'new_password',
    'The new_password field and old_password field must be different',
    'New password: Enter something different from “Current password”.',
    'Neues Passwort: Geben Sie etwas anderes ein als bei „Aktuelles Passwort“.',
  ],
  [
    'guests',
    'must be even',
    'Guests: Enter an even number.',
    'Gäste: Geben Sie eine gerade Zahl ein.',
  ],
  [
    'notes',
    'is too long',
    'Notes: This is too long. Make it shorter.',
    'Anmerkungen: Diese Angabe ist zu lang. Kürzen Sie sie.',
  ],
  [
    'weight',
    'numeric value out of bounds (<1 digits>.<3 digits> expected)',
    'Weight: Use no more than 1 digit before the decimal point and 3 after it.',
    'Gewicht: Verwenden Sie höchstens 1 Ziffer vor dem Komma und 3 danach.',
  ],
  [
    'photo',
    'Validation failed (current file size is 6000000, expected size is less than 5242880)',
    'Photo: This file is too large. Choose one smaller than 5 MB.',
    'Foto: Die Datei ist zu groß. Wählen Sie eine mit weniger als 5 MB.',
  ],
])('%s: %s', (field, text, english, german) => {
  const lines = [lineOf(field, text), lineOf(field, text, { locale: de })];
  expect(lines.map((line) => line.replace(/\s/g, ' '))).toEqual([english, german]);
});

test("the other field of Joi's comparison has the app's label", async () => {
  const schema = Joi.object({ from: Joi.date(), to: Joi.date().greater(Joi.ref('from')) });
  const { details } = schema.validate({ from: '2030-05-06', to: '2030-05-01' }).error;
  const reply = await fetch(server.url({ status: 400, body: { details } }));
  const config = ErrorMessageConfig.from({ http: { fieldLabels: { from: 'Pick-up' } } });
  const { fields } = await resolveErrorMessage(reply, config);
  expect(fields.toJSON()).toEqual({ to: ['Enter a date after “Pick-up”.'] });
});

test("the app's text for a detail beats its text for the rule, which beats the locale's detail", () => {
  const withTexts = (texts) =>
    lineOf('guests', 'must be even', { locale: de, catalog: { de: { texts } } });
  const ofRule = { field_multiple: 'In Gruppen zu {limit}.' };
  expect(withTexts(ofRule)).toBe('Gäste: In Gruppen zu 2.');
  expect(withTexts({ ...ofRule, number_even: 'Nur Paare.' })).toBe('Gäste: Nur Paare.');
});

test("an app's text for a file's size gets the largest size that passes", () => {
  const translator = (key, { limit }) => key === 'field_file_size' && `Up to ${limit} bytes.`;
  expect(lineOf('cv', 'must be less than 2 kB', { translator })).toBe('CV: Up to 1999 bytes.');
});

test.each([
  ['locale', { locale: { code: 'sv', messages: { field_invalid: 'Kontrollera.' } } }],
  ['translator', { translator: (key) => key === 'field_invalid' && 'Kontrollera.' }],
])("an older %s gives the server's text for a detail, or else its general text", (_, settings) => {
  expect(lineOf('bio', 'is too long', settings)).toBe('Bio is too long.');
  expect(lineOf('bio', "'heron' is too long", settings)).toBe('Bio: Kontrollera.');
});

test("an app's sentence without a limit stays, though its error has one", () => {
  const error = { message: 'Name is too long', code: 'too_big', origin: 'string', maximum: 9 };
  expect(lineOf('name', error)).toBe('Name is too long');
});

test("a detail beats the reply's sentence, where `field_invalid` would not", () => {
  const body = { message: 'We could not save your profile.', errors: { bio: ['too_long'] } };
  expect(resolve(body, null).main).toBe('Bio: This is too long. Make it shorter.');
});

test.each(Object.values(locales))('$code tells the four comparisons of dates apart', (locale) => {
  const lines = ['after', 'after or equal to', 'before', 'before or equal to'].map((side) =>
    lineOf('day', `must be a date ${side} start_date`, { locale }),
  );
  expect(new Set(lines).size).toBe(4);
  for (const line of lines) expect(line).toContain(locale.labels.start_date);
});

test.each([
  ['deliveryDate', 'Lieferdatum'],
  ['lines.3.product_id', 'Produkt'],
  ['vat_id', 'USt-IdNr.'],
  ['tax_id', 'Tax ID'],
  ['checkout', 'Checkout'],
  ['constructor', 'Constructor'],
  ['shoe_size', 'Schuhgröße'],
])('%s is labelled %s', (field, label) => {
  const locale = { ...de, labels: { ...de.labels, shoe_size: 'Schuhgröße' } };
  const { main } = resolve({ errors: [{ field, code: 'required' }] }, { locale });
  expect(main).toBe(`${label}: Füllen Sie dieses Feld aus.`);
});

test('an older locale never shows a limit that nobody can read', () => {
  const locale = { code: 'sv', messages: { field_invalid: 'Kontrollera.' } };
  const text = 'Too small: expected date to be >=1893456000000';
  expect(lineOf('day', text, { locale })).toBe('Day: Kontrollera.');
});

test.each([
  ['token', 'This link is too old.', 'This link is too old.'],
  ['uid', 'is invalid', locales.en.messages.invalid_request],
  ['reset_password_token', "can't be blank", locales.en.messages.invalid_request],
  ['token', 'must be exactly 6 characters', 'Use exactly 6 characters.'],
  ['token_name', 'is required', 'Token name: Fill in this field.'],
])('a key that no user fills in is no label: %s %s', (field, text, line) => {
  const { main, fields } = resolve({ errors: { [field]: [text] } }, null);
  expect([main, fields.has(field)]).toEqual([line, true]);
});

test('a key that the app gave a label is one that users fill in', () => {
  const settings = { http: { fieldLabels: { token: 'Access code' } } };
  expect(lineOf('token', 'is required', settings)).toBe('Access code: Fill in this field.');
});
