import { setTimeout as sleep } from 'node:timers/promises';
import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { i18nextTranslator } from 'error-message-resolver/i18next';
import { de, en, lt, pt } from 'error-message-resolver/locales';
import i18next from 'i18next';
import { expect, test } from 'vitest';
import { createI18n } from 'vue-i18n';
import { answered } from '../support/errors.js';

const NAMESPACE = 'error-message-resolver';
const PAYSERA_KEYS = {
  network_error: 'Tinklas',
  forbidden: 'Negalima',
  internal_server_error: 'Serveris',
  invalid_parameters: 'Parametrai',
  invalid_request: 'Užklausa',
  error_code: 'Kodas: %correlationId%',
};
const FORBIDDEN = answered(403, '', { 'paysera-correlation-id': 'a=1' });

async function app(options, instance = i18next.createInstance()) {
  await instance.init({ lng: 'lt', showSupportNotice: false, ...options });
  const config = new ErrorMessageConfig().setTranslator(i18nextTranslator(instance));
  const lines = async (error, locale) => {
    const { main, additional } = await resolveErrorMessage(error, config, { locale });
    return [main, ...additional];
  };
  return { instance, lines, config };
}

test.each([{ prefix: '%', suffix: '%' }, {}])(
  "an app with Paysera's six keys and the interpolation %j",
  async (interpolation) => {
    const { lines } = await app({
      interpolation,
      resources: { lt: { [NAMESPACE]: PAYSERA_KEYS } },
    });
    expect(await lines(FORBIDDEN)).toEqual(['Negalima', 'Kodas: a=1']);
    expect(await lines({ request: { status: 0 } })).toEqual(['Tinklas']);
    for (const error of ['internal_server_error', 'invalid_parameters', 'invalid_request']) {
      expect(await lines(answered(400, { error }))).toEqual([PAYSERA_KEYS[error]]);
    }
    expect(await lines(answered(404))).toEqual([en.messages.not_found]);
    expect(await lines(answered(404), lt)).toEqual([lt.messages.not_found]);
  },
);

test("it follows the instance's language, unless a locale is named", async () => {
  const { instance, lines } = await app({
    fallbackLng: 'en',
    resources: {
      en: { [NAMESPACE]: { forbidden: 'No entry', error_code: 'Id {{correlationId}}' } },
      lt: { [NAMESPACE]: { forbidden: 'Negalima', wait: 'Grįžkite {{when}}.' } },
      'pt-BR': { [NAMESPACE]: { forbidden: 'Proibido' } },
    },
  });
  expect(await lines(FORBIDDEN)).toEqual(['Negalima', 'Id a=1']);
  expect(await lines(answered(403, '', { 'retry-after': '120' }))).toEqual([
    'Negalima',
    'Grįžkite po 2 minučių.',
  ]);
  expect((await lines(FORBIDDEN, en))[0]).toBe('No entry');
  expect((await lines(FORBIDDEN, de))[0]).toBe(de.messages.forbidden);
  await instance.changeLanguage('pt-BR');
  expect((await lines(FORBIDDEN, pt))[0]).toBe('Proibido');
});

test('it loads the namespace from a backend, and never uses server text as a key', async () => {
  const read = (language, namespace, done) =>
    setTimeout(done, 5, null, namespace === NAMESPACE && language === 'lt' ? PAYSERA_KEYS : {});
  const { lines, config } = await app(
    {},
    i18next.createInstance().use({ type: 'backend', init() {}, read }),
  );
  expect((await lines(FORBIDDEN))[0]).toBe('Negalima');
  config.getHttpMessageConfig().setServerText(() => true);
  expect(await lines(answered(400, { message: 'See $t(forbidden) now.' }))).toEqual([
    'See $t(forbidden) now.',
  ]);
});

test('the recipe for vue-i18n', async () => {
  const { global } = createI18n({
    legacy: false,
    locale: 'lt',
    messages: { lt: { errors: { error_code: 'Kodas: {correlationId}' } } },
  });
  const config = new ErrorMessageConfig().setTranslator(
    (key, params) => global.te(`errors.${key}`) && global.t(`errors.${key}`, params),
  );
  const { main, additional } = await resolveErrorMessage(FORBIDDEN, config, { locale: lt });
  expect([main, ...additional]).toEqual([lt.messages.forbidden, 'Kodas: a=1']);
});

test("the app's own keys in a fallback namespace are not used", async () => {
  const { lines } = await app({
    fallbackNS: 'common',
    resources: { lt: { common: { not_found: 'Nėra' } } },
  });
  expect(await lines(answered(404))).toEqual([en.messages.not_found]);
});

test('a backend that never answers delays the message once, and briefly', async () => {
  const read = (_, namespace, done) => namespace !== NAMESPACE && done(null, {});
  const { lines } = await app(
    {},
    i18next.createInstance().use({ type: 'backend', init() {}, read }),
  );
  const start = performance.now();
  for (let round = 0; round < 3; round++)
    expect((await lines(FORBIDDEN))[0]).toBe(en.messages.forbidden);
  expect(performance.now() - start).toBeLessThan(2500);
});

const withBackend = (read) => i18next.createInstance().use({ type: 'backend', init() {}, read });

test('a load that failed is tried again for the next message, and not for each of its texts', async () => {
  let [isOnline, reads] = [false, 0];
  const read = (_, namespace, done) => {
    if (namespace !== NAMESPACE) return done(null, {});
    reads++;
    return isOnline ? done(null, PAYSERA_KEYS) : done('offline', true);
  };
  const { lines } = await app({ fallbackLng: false, maxRetries: 0 }, withBackend(read));
  expect([(await lines(FORBIDDEN))[0], reads]).toEqual([en.messages.forbidden, 1]);
  isOnline = true;
  await sleep(20);
  expect(await lines(FORBIDDEN)).toEqual(['Negalima', 'Kodas: a=1']);
});

test("the sync entry uses a region's language once that is loaded", async () => {
  const instance = withBackend((_, __, done) => done(null, PAYSERA_KEYS));
  const { config } = await app({ lng: 'lt-LT', load: 'languageOnly', ns: [NAMESPACE] }, instance);
  expect(resolveErrorMessageSync(FORBIDDEN, config).main).toBe('Negalima');
});

test('plural keys follow a count or a limit', async () => {
  const texts = {
    more_one: 'Dar {{count}} klaida',
    field_min_length_few: 'Bent {{limit}} ženklai',
  };
  const { lines } = await app({ resources: { lt: { [NAMESPACE]: texts } } });
  const errors = Object.fromEntries(
    [...'abcdefghijkl'].map((name) => [name + name, ['must be >= 3 characters']]),
  );
  const shown = await lines(answered(422, { errors }));
  expect([shown[0], shown.at(-1)]).toEqual(['Aa: Bent 3 ženklai', 'Dar 1 klaida']);
});

test('the wait is told in the language that has the text', async () => {
  const { lines } = await app({
    fallbackLng: 'de',
    resources: { de: { [NAMESPACE]: { wait: 'Wieder {{when}}.' } } },
  });
  expect((await lines(answered(429, '', { 'retry-after': '120' })))[1]).toBe(
    'Wieder in 2 Minuten.',
  );
});
