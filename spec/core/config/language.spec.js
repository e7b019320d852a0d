import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { de, en, es, es419, lt, nb, pt, ptPT, zh, zhHant } from 'error-message-resolver/locales';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answered } from '../../support/errors.js';

const mainWith = (data, options) =>
  resolveErrorMessageSync(answered(404), ErrorMessageConfig.from(data), options).main;
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['with Intl.Locale', Intl],
  ['without it', {}],
])('%s', (_, intl) => {
  test.each([
    ['de', de],
    ['DE_ch', de],
    ['pt-PT', pt],
    ['no-NO', nb],
    ['zh', zh],
    ['zh-SG', zh],
    ['zh-Hans-HK', zh],
    ['zh-TW', zhHant],
    ['zh-hk', zhHant],
    [['fi', 'de'], de],
    ['fi, de;q=0.5, pt; q=0.8', pt],
    ['de;q=0, *', en],
    ['en-GB,de;q=0.9', en],
    ['fi', en],
    ['nn-NO', nb],
    ['yue-HK', zhHant],
    ['zh-CHT', zhHant],
    ['zh-CHS', zh],
    ['zh_TW_#Hant', zhHant],
    ['de-DE-DE', de],
    ['de;Q=0.9', de],
    [',,pt\t;\tq=0.2 ,\tde;q=0.300', de],
    ['de;q=0.000, pt;q=0.001', pt],
    [`${'fi;q=0.1,'.repeat(50)}de`, de],
    [`${'fi,'.repeat(10)}de`, en],
    [[...Array(10).fill('fi'), 'de'], en],
    [`de${'-variant'.repeat(500)}`, de],
    ['??', en],
  ])('%j finds $1.code', (language, locale) => {
    vi.stubGlobal('Intl', intl);
    expect(mainWith({ locales: [de, pt, nb, zh, zhHant] }, { language })).toBe(
      locale.messages.not_found,
    );
  });

  test.each([
    ['es-MX', es419],
    ['es-us', es419],
    ['es-AR-u-nu-latn', es419],
    ['es', es],
    ['es-ES', es],
    ['es-GQ', es],
    ['pt-AO', ptPT],
    ['pt-PT-1990', ptPT],
    ['pt-BR', pt],
  ])('%s finds its parent $1.code', (language, locale) => {
    vi.stubGlobal('Intl', intl);
    for (const locales of [
      [es, es419, pt, ptPT],
      [ptPT, pt, es419, es],
    ])
      expect(mainWith({ locales, language })).toBe(locale.messages.not_found);
  });

  test('a reader of one Chinese script never gets the other', () => {
    vi.stubGlobal('Intl', intl);
    expect(mainWith({ locales: [zh], language: 'zh-TW' })).toBe(en.messages.not_found);
    expect(mainWith({ locales: [zhHant], language: 'zh-CN' })).toBe(en.messages.not_found);
  });
});

test.each([
  [{ locale: zh, language: 'pt' }, 'de', zh],
  [{ language: 'pt' }, 'de', pt],
  [{ language: null }, 'de', de],
  [{}, () => 'de', de],
  [{}, () => undefined, lt],
  [{ language: 'lt' }, 'de', lt],
])('the options %j beat the language %s, which beats setLocale', (options, language, locale) => {
  expect(mainWith({ locales: [de, pt], locale: lt, language }, options)).toBe(
    locale.messages.not_found,
  );
});

test("the app's own English comes before the built-in one", () => {
  const british = { code: 'en-GB', messages: { ...en.messages, not_found: 'Sorry, no.' } };
  for (const language of ['en', 'en-US', 'fi'])
    expect(mainWith({ locales: [british], language })).toBe('Sorry, no.');
});

test('a function is asked for each error, and its failure is reported', () => {
  const onError = vi.fn();
  const answers = ['de', 'lt'];
  const config = ErrorMessageConfig.from({
    locales: [de],
    onError,
    language: () => answers.shift().trim(),
  }).extend(new ErrorMessageConfig().setLocales([lt]));
  expect([1, 2, 3].map(() => resolveErrorMessageSync(answered(404), config).main)).toEqual(
    [de, lt, en].map(({ messages }) => messages.not_found),
  );
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ source: 'language' })]]);
});

test.each([{ language: 5 }, { locales: de }, { locales: ['de'] }, { onGap: 'log' }])(
  '%j is a TypeError',
  (data) => {
    expect(() => ErrorMessageConfig.from(data)).toThrow(Object.keys(data)[0]);
  },
);

test.each([
  ['es-MX', ['es', 'es-419'], 'es-419'],
  ['es-MX', ['es-419', 'es-MX'], 'es-MX'],
  ['pt-MZ', ['pt', 'pt-BR', 'pt-PT'], 'pt-PT'],
  ['nn', ['nb', 'nn-NO'], 'nn-NO'],
  ['nn', ['en', 'no'], 'no'],
  ['nb', ['nn', 'en'], 'en'],
])('for %s, a catalog with %j answers in %s', (language, tags, found) => {
  const catalog = Object.fromEntries(tags.map((tag) => [tag, { texts: { not_found: tag } }]));
  expect(mainWith({ catalog, language })).toBe(found);
});

test.each([
  ['es-MX', ['es-MX', 'es-419', 'es', 'en']],
  ['nn-NO', ['nn-NO', 'nn', 'nb', 'en']],
  [`de${'-abcde'.repeat(100)}`, [`de${'-abcde'.repeat(5)}`, 'de-abcde', 'de', 'en']],
])('a catalog function is asked for the closest tags first (%#)', (language, tags) => {
  const catalog = vi.fn();
  mainWith({ catalog, language });
  expect([...new Set(catalog.mock.calls.map((call) => call[3]))]).toEqual(tags);
});
