import { setTimeout as sleep } from 'node:timers/promises';
import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { i18nextCatalog, i18nextTranslator } from 'error-message-resolver/i18next';
import { de, en, es, zh, zhHant } from 'error-message-resolver/locales';
import i18next25 from 'i18next';
import i18next17 from 'i18next-17';
import i18next26 from 'i18next-26';
import { describe, expect, test } from 'vitest';
import { answered } from '../support/errors.js';

const BUILT_IN = en.messages.invalid_request;
const TEXTS = 'error-message-resolver';
const errors = (codes, others) => ({ errors: { codes, ...others } });

describe.each([
  [17, i18next17],
  [25, i18next25],
  [26, i18next26],
])('i18next %i', (version, i18next) => {
  // Version 17 has no formats of its own, and other names for plurals and supported languages.
  const isOldest = version === 17;
  const [ONE, OTHER] = isOldest ? ['', '_plural'] : ['_one', '_other'];
  const SUPPORTED = isOldest ? 'whitelist' : 'supportedLngs';

  async function app(options, read) {
    const instance = i18next.createInstance();
    const reads = [];
    if (read) {
      instance.use({
        type: 'backend',
        init() {},
        read(language, namespace, done) {
          reads.push(language);
          read(language, namespace, done);
        },
      });
    }
    await instance.init({ lng: 'en', fallbackLng: 'en', showSupportNotice: false, ...options });
    const config = ErrorMessageConfig.from({
      catalog: i18nextCatalog(instance),
      translator: i18nextTranslator(instance),
      language: () => instance.language,
      locales: [de, es, zh, zhHant],
    });
    const mainOf = async (body, language) =>
      (await resolveErrorMessage(answered(400, body), config, { language })).main;
    return { instance, config, mainOf, reads };
  }

  describe('nested keys', () => {
    const resources = {
      en: {
        ...errors(
          {
            plain: 'No. $t(help)',
            other: 'No. $t(common:bye)',
            deep: 'No. $t(outer)',
            lines: ['No.', '$t(help)'],
            seats: 'Only $t(seats, {"count": {{left}} }).',
            chosen: 'No: $t(reasons.{{reason}}).',
            german: 'Say $t(help, {"lng": "de"})',
            fallsBack: 'No. $t(english)',
            circle: 'No. $t(codes.circle)',
          },
          {
            help: 'Call us.',
            english: 'Only English.',
            outer: 'Ask {{name}}. $t(help)',
            [`seats${ONE}`]: '{{count}} seat',
            [`seats${OTHER}`]: '{{count}} seats',
            reasons: { too_far: 'too far' },
          },
        ),
        common: { bye: 'Bye.' },
      },
      de: errors(
        { plain: 'Nein. $t(help)', deep: 'Nein. $t(outer)', fallsBack: 'Nein. $t(english)' },
        { help: 'Rufen Sie an.', outer: 'Fragen Sie {{name}}. $t(help)' },
      ),
      'de-CH': { errors: { help: 'Läuten Sie an.' } },
    };

    test.each([
      ['en', 'plain', {}, 'No. Call us.'],
      ['de', 'plain', {}, 'Nein. Rufen Sie an.'],
      ['de-CH', 'plain', {}, 'Nein. Läuten Sie an.'],
      ['de', 'deep', { name: 'Ada' }, 'Nein. Fragen Sie Ada. Rufen Sie an.'],
      ['de', 'fallsBack', {}, 'Nein. Only English.'],
      ['en', 'other', {}, 'No. Bye.'],
      ['en', 'seats', { left: 1 }, 'Only 1 seat.'],
      ['en', 'seats', { left: 2 }, 'Only 2 seats.'],
      ['en', 'chosen', { reason: 'too_far' }, 'No: too far.'],
      ['en', 'german', {}, 'Say Rufen Sie an.'],
    ])('%s %s %j reads as t() gives it', async (lng, code, values, text) => {
      const { instance, mainOf } = await app({ resources });
      expect(instance.t(`codes.${code}`, { lng, ns: 'errors', ...values })).toBe(text);
      expect(await mainOf({ code, ...values }, lng)).toBe(text);
    });

    test('each line of a list has its own', async () => {
      const { config } = await app({ resources });
      const message = resolveErrorMessageSync(answered(400, { code: 'lines' }), config);
      expect([message.main, message.additional]).toEqual(['No.', ['Call us.']]);
    });

    test.each([{ code: 'deep' }, { code: 'chosen', reason: 'too_near' }, { code: 'circle' }])(
      '%j cannot be finished, and is skipped',
      async (body) => {
        const { mainOf } = await app({ resources });
        expect(await mainOf(body)).toBe(BUILT_IN);
      },
    );
  });

  describe("a reply's members", () => {
    const resources = {
      en: errors(
        {
          far: 'Not at {{lat}}, {{lng}}. $t(help)',
          echo: 'Not {{name}} or {{- name}}. $t(again)',
          passed: 'No. $t(again, {"name": "{{name}}"})',
          left: 'Only {{left, number}} at {{lng}}.',
          price: 'Pay {{price, currency}}.',
          brand: 'Ask {{brand}}.',
        },
        { help: 'Call us.', help_vip: 'Call Ada.', again: 'Not {{name}}.' },
      ),
      de: { errors: { help: 'Rufen Sie an.' } },
    };

    test.each([
      { lng: 13.4 },
      { lng: 'de' },
      { lngs: 'de' },
      { ns: 'other' },
      { context: 'vip' },
      { keySeparator: 'l' },
      { replace: 'x', interpolation: 'x', postProcess: 'x', returnDetails: 1 },
    ])('%j is no option', async (members) => {
      const { mainOf } = await app({ resources });
      const body = { code: 'far', lat: 52.5, lng: 1, ...members };
      expect(await mainOf(body)).toBe(`Not at 52.5, ${body.lng}. Call us.`);
    });

    test.each(['$t(help)', '{{code}}', "$& O'Neil \\ <b>", '", "lng": "de'])(
      'the value %s stays as it is',
      async (name) => {
        const { mainOf } = await app({ resources });
        expect(await mainOf({ code: 'echo', name })).toBe(`Not ${name} or ${name}. Not ${name}.`);
        expect(await mainOf({ code: 'passed', name })).toBe(`No. Not ${name}.`);
      },
    );

    test('an entry is skipped if a formatted placeholder has no value', async () => {
      const { mainOf } = await app({ resources });
      expect(await mainOf({ code: 'left', lng: 1 })).toBe(BUILT_IN);
    });

    test("the instance's default variables are values", async () => {
      const interpolation = { defaultVariables: { brand: 'Acme' } };
      const { mainOf } = await app({ resources, interpolation });
      expect(await mainOf({ code: 'brand' })).toBe('Ask Acme.');
    });

    test.skipIf(isOldest)('only the currency reaches a format', async () => {
      const { mainOf } = await app({ resources });
      const members = { lng: 'de', locale: 'fr', style: 'percent' };
      expect(await mainOf({ code: 'left', left: 1200, ...members })).toBe('Only 1,200 at de.');
      expect(await mainOf({ code: 'price', price: 5, currency: 'EUR' })).toBe('Pay €5.00.');
    });
  });

  test.skipIf(isOldest)("a number follows the user's region", async () => {
    const { mainOf } = await app({ resources: { es: errors({ a: 'Hay {{n, number}}.' }) } });
    expect(await mainOf({ code: 'a', n: 25_000 }, 'es-MX')).toBe('Hay 25,000.');
  });

  test.each([
    [{ lng: 'en-AU', fallbackLng: 'en-US' }, 'en-US', ['en-GB']],
    [{ lng: 'pt_BR' }, 'pt_BR', ['en']],
    [{ lng: 'pt-BR', lowerCaseLng: true }, 'pt-br', ['pt']],
    [{ lng: 'zh-Hant-TW' }, 'zh-Hant', ['zh', 'zh-TW']],
    [{ lng: 'de-CH' }, 'de', ['de-AT']],
  ])('with %j, the resources under %s are found', async (options, right, others) => {
    const filed = (language) => [
      language,
      { ...errors({ a: `In ${language}.` }), [TEXTS]: { invalid_request: `In ${language}!` } },
    ];
    const resources = Object.fromEntries([...others, right].map(filed));
    const { instance, mainOf } = await app({ resources, ...options });
    expect(instance.t('errors:codes.a')).toBe(`In ${right}.`);
    expect([await mainOf({ code: 'a' }), await mainOf({})]).toEqual([
      `In ${right}.`,
      `In ${right}!`,
    ]);
  });

  describe("a server's visitors", () => {
    const FILES = { en: 'No.', de: 'Nein.', 'de-CH': 'Nei.', 'pt-BR': 'Não.', tlh: 'Qo.' };
    const read = (language, namespace, done) =>
      FILES[language]
        ? done(null, namespace === 'errors' ? { codes: { a: FILES[language] } } : {})
        : done(new Error('404'), false);
    const inventedTags = (from) =>
      Array.from({ length: 26 }, (_, at) => {
        const letter = String.fromCharCode(97 + at);
        return `q${from}${letter}, de-Q${letter}-x-${from}, de-v${from}${letter}abc`;
      });

    test('invented tags are not fetched, and nothing is kept for them', async () => {
      const { instance, mainOf, reads } = await app({}, read);
      const { backendConnector, languageUtils, pluralResolver } = instance.services;
      const kept = () =>
        [
          instance.options.preload,
          instance.store.data,
          instance.translator.checkedLoadedFor,
          backendConnector.state,
          languageUtils.resolveHierarchyCache,
          pluralResolver.pluralRulesCache,
          reads,
        ].map((list) => Object.keys(list || {}).length);
      const visit = async (from) => {
        for (const tags of inventedTags(from))
          expect(await mainOf({ code: 'a', count: 1 }, tags)).toBe('Nein.');
      };
      await visit('a');
      const before = kept();
      await visit('b');
      expect(kept()).toEqual(before);
      expect([new Set(reads), instance.options.preload]).toEqual([new Set(['en', 'de']), false]);
    });

    test('a real language is fetched once, whether the backend has it or not', async () => {
      const { mainOf, reads } = await app({}, read);
      expect(await mainOf({ code: 'a' }, 'pt-BR')).toBe('Não.');
      expect(await mainOf({ code: 'a' }, 'fi')).toBe('No.');
      const count = reads.length;
      await sleep(10);
      expect(await mainOf({ code: 'a' }, 'fi')).toBe('No.');
      expect(reads).toHaveLength(count);
    });

    test('where the app lists its languages, those are fetched and no others', async () => {
      const { mainOf, reads } = await app({ [SUPPORTED]: ['en', 'de', 'de-CH', 'tlh'] }, read);
      const mains = [];
      for (const tags of ['fi, de', 'de-CH', 'tlh']) mains.push(await mainOf({ code: 'a' }, tags));
      expect(mains).toEqual(['Nein.', 'Nei.', 'Qo.']);
      expect(new Set(reads)).toEqual(new Set(['en', 'de', 'de-CH', 'tlh']));
    });

    test.each([
      ['stalled', () => {}],
      ['slow', (done) => setTimeout(done, 700, new Error('404'), false)],
    ])('a %s backend is waited for once, and another language still loads', async (_, answer) => {
      const { mainOf } = await app({ maxParallelReads: 50 }, (language, namespace, done) =>
        FILES[language] ? setTimeout(read, 5, language, namespace, done) : answer(done),
      );
      const start = performance.now();
      await mainOf({ code: 'b' }, 'fr-CH, fr;q=0.9, it;q=0.8, fi;q=0.7, en;q=0.5');
      expect(performance.now() - start).toBeLessThan(1900);
      await sleep(20);
      expect(await mainOf({ code: 'a' }, 'de')).toBe('Nein.');
    });
  });
});
