import currentAxios from 'axios';
import oldAxios from 'axios-0.27';
import { createErrorResolver, ErrorMessage, ErrorMessageConfig } from 'error-message-resolver';
import { attachErrorMessages, attachErrorResolver } from 'error-message-resolver/axios';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { de, lt } from 'error-message-resolver/locales';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { abortSoon, caught } from '../support/errors.js';
import { hang, useServer } from '../support/server.js';

const server = useServer();
const saying = (text) => ErrorMessageConfig.from({ http: { status: { 404: text } } });
afterEach(() => vi.useRealTimers());

describe.each([
  ['axios 1', currentAxios],
  ['axios 0.27', oldAxios],
])('%s', (_, axios) => {
  function setUp(options) {
    const instance = axios.create();
    const shown = [];
    const raw = [];
    instance.interceptors.response.use(undefined, (error) =>
      Promise.reject((raw.push(error), error)),
    );
    const detach = attachErrorMessages(instance, {
      config: saying('Missing.'),
      onMessage: ({ main }) => shown.push(main),
      ...options,
    });
    return {
      shown,
      raw,
      detach,
      fail: (reply, request) => caught(instance.get(server.url(reply), request)),
    };
  }

  test("follows the config's language, and a request's own", async () => {
    let language = 'de';
    const config = new ErrorMessageConfig().setLocales([de, lt]).setLanguage(() => language);
    const { fail, shown } = setUp({ config });
    await fail({ status: 404 });
    language = 'lt';
    await fail({ status: 404 });
    await fail({ status: 410 }, { errorMessage: { language: 'de-AT' } });
    expect(shown).toEqual([de.messages.not_found, lt.messages.not_found, de.messages.gone]);
  });

  test('sets errorMessage on the same error, until detached', async () => {
    const { fail, raw, shown, detach } = setUp();
    const error = await fail({ status: 404 });
    expect(error).toBe(raw[0]);
    expect(error.errorMessage).toBeInstanceOf(ErrorMessage);
    detach();
    expect((await fail({ status: 500 })).errorMessage).toBe(undefined);
    expect(shown).toEqual(['Missing.']);
  });

  test('keeps cancellations and silent requests from onMessage', async () => {
    const { fail, shown } = setUp();
    expect((await fail(hang, { signal: abortSoon() })).errorMessage.kind).toBe('cancelled');
    expect((await fail({ status: 404 }, { errorMessage: false })).errorMessage.main).toBe(
      'Missing.',
    );
    await fail({ status: 404 }, { errorMessage: { silent: true } });
    expect(shown).toEqual([]);
  });

  test('shows the same main once in three seconds', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { fail, shown } = setUp();
    for (const [pause, message] of [
      [0, 'One here.'],
      [0, 'Two here.'],
      [2999, 'One here.'],
      [1, 'One here.'],
    ]) {
      vi.advanceTimersByTime(pause);
      await fail({ status: 400, body: { message } });
    }
    expect(shown).toEqual(['One here.', 'Two here.', 'One here.']);
  });

  test('a request brings its own config and options', async () => {
    const { fail, shown } = setUp();
    await fail({ status: 404 }, { errorMessage: { config: saying('Mine.') } });
    await fail({ status: 500 }, { errorMessage: { fallback: 'Not saved.' } });
    expect(shown).toEqual(['Mine.', 'Not saved.']);
  });

  test('a failing onMessage does not replace the error', async () => {
    const { fail } = setUp({ onMessage: () => JSON.parse('{') });
    expect((await fail({ status: 404 })).response.status).toBe(404);
  });
});

test('an opt-out holds behind an interceptor that wraps the error', async () => {
  const instance = currentAxios.create();
  const onMessage = vi.fn();
  instance.interceptors.response.use(undefined, (cause) =>
    Promise.reject(new Error('Ours', { cause })),
  );
  attachErrorMessages(instance, { onMessage });
  const url = server.url({ status: 404 });

  await caught(instance.get(url, { errorMessage: false }));
  await caught(instance.get(url, { errorMessage: { fallback: 'Not loaded.' } }));
  expect(onMessage.mock.calls.map(([{ main }]) => main)).toEqual(['Not loaded.']);
});

test.each([
  ['as it is', (error) => error],
  ['wrapped each time', (cause) => new Error('Ours', { cause })],
])('a retried request is resolved and shown once, with its error %s', async (_, wrap) => {
  const instance = currentAxios.create();
  const [onResolve, onMessage] = [vi.fn(), vi.fn()];
  let retries = 2;
  instance.interceptors.response.use(undefined, (error) =>
    retries-- > 0 ? instance(error.config) : Promise.reject(error),
  );
  instance.interceptors.response.use(undefined, (error) => Promise.reject(wrap(error)));
  attachErrorMessages(instance, {
    config: ErrorMessageConfig.from({ onResolve }),
    onMessage,
    dedupeMs: 0,
  });

  expect((await caught(instance.get(server.url({ status: 503 })))).errorMessage.status).toBe(503);
  expect([onResolve.mock.calls.length, onMessage.mock.calls.length]).toEqual([1, 1]);
});

test('attachErrorResolver takes a lazy resolver, and gives it the options of each request', async () => {
  const instance = currentAxios.create();
  const shown = [];
  const explain = createLazyResolver(async () => ({
    default: createErrorResolver(saying('Gone.')),
  }));
  const detach = attachErrorResolver(instance, explain, {
    onMessage: ({ main }) => shown.push(main),
  });
  const fail = (status, errorMessage) =>
    caught(instance.get(server.url({ status }), { errorMessage }));

  expect((await fail(404)).errorMessage.main).toBe('Gone.');
  expect((await fail(400, { fallback: 'Not saved.', silent: true })).errorMessage.main).toBe(
    'Not saved.',
  );
  detach();
  expect((await fail(410)).errorMessage).toBeUndefined();
  expect(shown).toEqual(['Gone.']);
});

test('a resolver that fails does not replace the error', async () => {
  const instance = currentAxios.create();
  attachErrorResolver(instance, () => JSON.parse('{'));
  const error = await caught(instance.get(server.url({ status: 404 })));
  expect([error.response.status, error.errorMessage.rule]).toEqual([404, 'builtIn']);
});
