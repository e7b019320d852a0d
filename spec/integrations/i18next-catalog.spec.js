import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { i18nextCatalog, i18nextTranslator } from 'error-message-resolver/i18next';
import { de, en } from 'error-message-resolver/locales';
import i18next from 'i18next';
import { expect, test } from 'vitest';
import { answered } from '../support/errors.js';
import { loadRecipe } from '../support/recipes.js';

const TEXTS = {
  en: {
    codes: {
      'auth.locked': 'Locked.',
      'urn:shop:shut': 'Shut.',
      card: { declined: 'Declined.' },
      few_one: 'Only {{left}} seat is left.',
      few_other: 'Only {{left}} seats are left.',
      short: 'Add {{missing}}.',
      review: ['We are checking {{name}}.', 'This takes a day.'],
    },
    labels: { 'items.*.sku': 'Product' },
    texts: {
      field_min_length_one: 'One letter.',
      field_min_length_other: '{{limit}} letters for {{label}}.',
    },
  },
  de: { codes: { 'auth.locked': 'Gesperrt.' }, texts: { not_found: 'Weg.' } },
};

async function app(options, instance = i18next.createInstance()) {
  await instance.init({ lng: 'en', fallbackLng: 'en', showSupportNotice: false, ...options });
  const config = ErrorMessageConfig.from({
    catalog: i18nextCatalog(instance),
    language: () => instance.language,
    locales: [de],
  });
  return { instance, config };
}
const resources = { en: { errors: TEXTS.en }, de: { errors: TEXTS.de } };
const linesOf = ({ main, additional }) => [main, ...additional];

test.each([
  [{ code: 'auth.locked' }, ['Locked.']],
  [{ code: 'urn:shop:shut' }, ['Shut.']],
  [{ code: 'card.declined' }, ['Declined.']],
  [{ code: 'card' }, [en.messages.invalid_request]],
  [{ code: 'few', left: 1 }, ['Only 1 seat is left.']],
  [{ code: 'few', left: 3 }, ['Only 3 seats are left.']],
  [{ code: 'review', name: 'A & B' }, ['We are checking A & B.', 'This takes a day.']],
  [{ code: 'short' }, [en.messages.invalid_request]],
  [
    { code: 'short', missing: '$t(codes.urn:shop:shut) {{lng}}', lng: 'de' },
    ['Add $t(codes.urn:shop:shut) {{lng}}.'],
  ],
  [
    { code: 'review', name: '$t(codes.short) {{x}}' },
    ['We are checking $t(codes.short) {{x}}.', 'This takes a day.'],
  ],
  [{ errors: { 'items.2.sku': ['must be at least 4 characters'] } }, ['4 letters for Product.']],
])('%j', async (body, lines) => {
  const { config } = await app({ resources });
  expect(linesOf(resolveErrorMessageSync(answered(400, body), config))).toEqual(lines);
});

test('an entry that cannot be filled is a gap', async () => {
  const { config } = await app({ resources });
  const gaps = [];
  resolveErrorMessageSync(
    answered(400, { code: 'short' }),
    config.setOnGap((gap) => gaps.push(gap)),
  );
  expect(gaps).toContainEqual(
    expect.objectContaining({ type: 'missingParam', reason: 'en.codes.short needs {missing}' }),
  );
});

test("one place names the language, and i18next's fallback does not beat the locale", async () => {
  const gaps = [];
  const { instance, config } = await app({ resources });
  await instance.changeLanguage('de-CH');
  config.setOnGap(({ type, code }) => gaps.push([type, code]));
  const mainOf = (status, body) => resolveErrorMessageSync(answered(status, body), config).main;
  expect([
    mainOf(403, { code: 'auth.locked' }),
    mainOf(404),
    mainOf(400, { code: 'urn:shop:shut' }),
  ]).toEqual(['Gesperrt.', 'Weg.', 'Shut.']);
  expect(mainOf(422, { errors: { city: ['must be at least 4 characters'] } })).toBe(
    'Ort: Verwenden Sie mindestens 4 Zeichen.',
  );
  expect(gaps).toEqual([['missingTranslation', 'urn:shop:shut']]);
});

test('a backend that loads late is waited for, in two languages at once', async () => {
  const read = (language, namespace, done) =>
    setTimeout(done, 30, null, (namespace === 'errors' && TEXTS[language]) || {});
  const { config } = await app(
    {},
    i18next.createInstance().use({ type: 'backend', init() {}, read }),
  );
  const error = answered(403, { code: 'auth.locked' });
  const messages = await Promise.all(
    ['de', 'en'].map((language) => resolveErrorMessage(error, config, { language })),
  );
  expect(messages.map(String)).toEqual(['Gesperrt.', 'Locked.']);
});

test('the translator follows the language too, where no locale has it', async () => {
  const { instance } = await app({
    resources: { fi: { 'error-message-resolver': { not_found: 'Ei löydy.' } } },
  });
  const config = ErrorMessageConfig.from({ translator: i18nextTranslator(instance) });
  expect(resolveErrorMessageSync(answered(404), config, { language: 'fi-FI' }).main).toBe(
    'Ei löydy.',
  );
});

test('the recipe for vue-i18n, as the docs print it', async () => {
  const translations = {
    de: {
      errors: {
        codes: {
          'auth.locked': 'Für {days} Tage gesperrt.',
          few: 'Nur {left} Platz ist frei. | Nur {left} Plätze sind frei.',
        },
        labels: { 'items.*.sku': 'Produkt' },
      },
    },
    en: { errors: { codes: { 'auth.locked': 'Locked for {days} days.', shut: 'Shut.' } } },
  };
  const config = new ErrorMessageConfig().setLocales([de]);
  const { global } = (await loadRecipe('languages', 'vue-i18n'))({ config, translations });
  const mainOf = (body) => resolveErrorMessageSync(answered(400, body), config).main;

  expect(
    [{ code: 'auth.locked', days: 3 }, { code: 'shut' }, { code: "it's[" }].map(mainOf),
  ).toEqual(['Für 3 Tage gesperrt.', 'Shut.', de.messages.invalid_request]);
  expect(mainOf({ errors: { 'items.1.sku': ['is required'] } })).toBe(
    'Produkt: Füllen Sie dieses Feld aus.',
  );
  expect([1, 3].map((left) => mainOf({ status: 400, code: 'few', left }))).toEqual([
    'Nur 1 Platz ist frei.',
    'Nur 3 Plätze sind frei.',
  ]);
  global.locale.value = 'en';
  expect(mainOf({ code: 'auth.locked', days: 3 })).toBe('Locked for 3 days.');
});

test.each([
  ['no-NO', 'no'],
  ['sr-Latn-RS', 'sr-Latn'],
  ['pt-br', 'pt-BR'],
])('%s finds the resources of %s', async (language, filed) => {
  const { config } = await app({
    resources: { [filed]: { errors: { codes: { shut: 'Found.' } } } },
  });
  expect(resolveErrorMessageSync(answered(400, { code: 'shut' }), config, { language }).main).toBe(
    'Found.',
  );
});

test('a plural does not follow an id', async () => {
  const codes = {
    few_one: 'Order {{order_id}} has {{n}} item.',
    few_other: 'Order {{order_id}} has {{n}} items.',
  };
  const { config } = await app({ resources: { en: { errors: { codes } } } });
  expect(
    resolveErrorMessageSync(answered(400, { code: 'few', order_id: 55, n: 1 }), config).main,
  ).toBe('Order 55 has 1 item.');
});
