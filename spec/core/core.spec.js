import axios from 'axios';
import * as main from 'error-message-resolver';
import * as core from 'error-message-resolver/core';
import { explainErrorMessage } from 'error-message-resolver/debug';
import { de, en } from 'error-message-resolver/locales';
import { toNuxtError } from 'error-message-resolver/nuxt';
import { createError } from 'h3';
import ky from 'ky';
import ky2 from 'ky-2';
import { ofetch } from 'ofetch';
import { describe, expect, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { abortSoon, answered, caught } from '../support/errors.js';
import { hang, useServer } from '../support/server.js';

const { anyApi, durations, filter, validators, ErrorMessageConfig, resolveErrorMessageSync } = core;
const server = useServer();
const using = (...plugins) => new ErrorMessageConfig().use(...plugins);
const BLANK = answered(422, { errors: { first_name: ["can't be blank"] } });

test('it has the names of the main entry, and the four plugins', () => {
  const plugins = ['anyApi', 'durations', 'filter', 'validators'];
  expect(Object.keys(core).sort()).toEqual([...Object.keys(main), ...plugins].sort());
});

describe.each([
  ['axios', (url, signal) => axios.get(url, { signal })],
  ['fetch', (url, signal) => fetch(url, { signal }).then((response) => Promise.reject(response))],
  ['ofetch', (url, signal) => ofetch(url, { signal, retry: 0 })],
  ['ky 1', (url, signal) => ky(url, { signal, retry: 0 })],
  ['ky 2', (url, signal) => ky2(url, { signal, retry: 0 })],
])('%s', (_, get) => {
  test('a reply is read, also behind a cause', async () => {
    const body = { code: 'slow', message: 'Exports are limited.' };
    const error = await caught(
      get(server.url({ status: 429, body, headers: { 'retry-after': '120' } })),
    );
    for (const thrown of [error, new Error('Export failed', { cause: error })]) {
      expect(core.isHttpError(thrown)).toBe(true);
      expect(await core.resolveErrorMessage(thrown)).toMatchObject({
        main: 'Exports are limited.',
        additional: ['Try again in 2 minutes.'],
        status: 429,
        code: 'slow',
      });
    }
  });

  test('a request with no answer gets its kind', async () => {
    const errors = [
      await caught(get(server.refused)),
      await caught(get(server.url(hang), abortSoon())),
      await caught(get(server.url(hang), AbortSignal.timeout(20))),
    ];
    expect(errors.map((error) => resolveErrorMessageSync(error).kind)).toEqual([
      'network',
      'cancelled',
      'timeout',
    ]);
    expect(errors.map(core.isNetworkError)).toEqual([true, false, true]);
    expect(errors.map(core.isCancelledError)).toEqual([false, true, false]);
    expect(errors.map(core.isTimeoutError)).toEqual([false, false, true]);
  });
});

test.each([
  [{ 'retry-after': '30' }, 30],
  [{ 'retry-after': 'Sun, 06 Nov 1994 08:50:37 GMT' }, 60],
  [{ 'retry-after': 'Sunday, 06-Nov-94 08:50:37 GMT' }, 60],
  [{ 'retry-after': 'Sun Nov  6 08:50:37 1994' }, 60],
  [{ 'retry-after': 'soon 5' }, null],
  [{ 'retry-after': '-5' }, null],
  [{ 'gf-wait-for': '300', 'retry-after': '30' }, 300],
  [{ 'ratelimit-reset': '45' }, 45],
  [{ 'x-ratelimit-reset': '1994-11-06T08:51:37Z' }, 120],
])('%j is a wait of %s seconds', (headers, seconds) => {
  const error = answered(429, '', { date: 'Sun, 06 Nov 1994 08:49:37 GMT', ...headers });
  expect(resolveErrorMessageSync(error).waitSeconds).toBe(seconds);
});

test('a field message is shown as it was sent, after its label', () => {
  expect(resolveErrorMessageSync(BLANK).main).toBe("First name: Can't be blank");
  const german = answered(422, { errors: { first_name: ['Zu kurz.'], age: ['age_too_low'] } });
  const message = resolveErrorMessageSync(german, { locale: de });
  expect([message.main, message.fields.get('age')]).toEqual([
    'Vorname: Zu kurz.',
    [de.messages.field_invalid],
  ]);
});

test("the app's own Nuxt error gives its message back", () => {
  const message = resolveErrorMessageSync(BLANK);
  expect(resolveErrorMessageSync(createError(toNuxtError(message)))).toEqual(message);
});

test('without `durations`, a function that declares the wait gets null, and onError hears why', () => {
  const heard = (tooManyRequests, headers, plugins = []) => {
    const onError = vi.fn();
    const config = ErrorMessageConfig.from({ onError, plugins, http: { tooManyRequests } });
    const { main } = resolveErrorMessageSync(answered(429, '', headers), config);
    return [main, onError.mock.calls.map(([{ source }]) => source)];
  };
  const withWait = (_, wait) => `Wait ${wait?.humanize()}.`;
  expect(heard(withWait, { 'retry-after': '300' })).toEqual(['Wait undefined.', ['durations']]);
  expect(heard(withWait, { 'retry-after': '300' }, [durations])).toEqual(['Wait 5 minutes.', []]);
  expect(heard(withWait, {})).toEqual(['Wait undefined.', []]);
  expect(heard(() => 'Wait.', { 'retry-after': '300' })).toEqual(['Wait.', []]);
});

test.each([
  [anyApi, answered(400, { Fault: { Code: 'email_taken' } }), en.messages.already_exists],
  [filter, answered(400, { message: 'Error: <b>Pick</b> a later day.' }), 'Pick a later day.'],
  [validators, BLANK, 'First name: Fill in this field.'],
])('the plugin $name adds its own part', (plugin, error, text) => {
  expect(resolveErrorMessageSync(error, using(plugin)).main).toBe(text);
  expect(resolveErrorMessageSync(error, using(durations)).main).not.toBe(text);
});

test('all four plugins, in any order, give the results of the main entry', () => {
  const configs = [
    using(anyApi, filter, validators, durations),
    using(durations, validators).use(anyApi),
  ];
  for (const { status, body, headers } of BACKENDS) {
    for (const options of [{ now: 0 }, { now: 0, locale: de }]) {
      const error = answered(status, body, headers);
      const ofMain = main.resolveErrorMessageSync(error, options);
      for (const config of configs)
        expect(resolveErrorMessageSync(error, config, options)).toEqual(ofMain);
    }
  }
});

test('the config decides which plugins run, whichever entry resolves', async () => {
  const [plain, reworded] = [core, main].map((entry) => entry.resolveErrorMessageSync(BLANK).main);
  expect(plain).not.toBe(reworded);
  expect(main.resolveErrorMessageSync(BLANK, using()).main).toBe(plain);
  expect((await explainErrorMessage(BLANK, using())).message.main).toBe(plain);
  expect(resolveErrorMessageSync(BLANK, main.ErrorMessageConfig.from({ plugins: [] })).main).toBe(
    reworded,
  );
});

test('extend keeps the plugins of both configs, and the class of the base', () => {
  expect(using(filter).extend(using(durations, filter)).getPlugins()).toEqual([filter, durations]);
  expect(new main.ErrorMessageConfig().extend(using())).toBeInstanceOf(main.ErrorMessageConfig);
});

test.each([undefined, 'validators', {}, () => {}])('%s is not a plugin', (plugin) => {
  expect(() => using(plugin)).toThrow(/plugins must be/);
});

test('a catalog may replace each built-in text, with or without `validators`', () => {
  expect(() => using().setCatalog({ en: { texts: en.messages } })).not.toThrow();
  expect(() => using().setCatalog({ en: { texts: { field_requierd: 'Needed.' } } })).toThrow(
    /field_requierd/,
  );
});
