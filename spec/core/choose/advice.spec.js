import axios from 'axios';
import { ErrorMessage, ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import * as locales from 'error-message-resolver/locales';
import got from 'got';
import ky from 'ky';
import { ofetch } from 'ofetch';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { abortSoon, answered, caught, useAxios } from '../../support/errors.js';
import { hang, reset } from '../../support/server.js';

const { en } = locales;
const { server, resolve } = useAxios();
const resolved = async (request, config, options) =>
  resolveErrorMessage(await caught(request), config, options);
const UNCONFIRMED = { main: en.messages.unconfirmed, mayHaveSucceeded: true, retryable: true };
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['axios', (url, options) => axios({ url, timeout: 150, ...options })],
  ['ofetch', (url, options) => ofetch(url, { timeout: 150, retry: 0, ...options })],
  [
    'got',
    (url, options) => got(url, { timeout: { request: 150 }, retry: { limit: 0 }, ...options }),
  ],
  ['ky', (url, options) => ky(url, { timeout: 150, retry: 0, ...options })],
])('%s', (client, send) => {
  // ky 1 passes fetch's own error on, which does not tell the method.
  const replies = [hang, { status: 504 }, ...(client === 'ky' ? [] : [reset])];

  test.each(['POST', 'PATCH'])(
    'a %s with no clear answer may have gone through',
    async (method) => {
      for (const reply of replies) {
        expect(await resolved(send(server.url(reply), { method }))).toMatchObject(UNCONFIRMED);
      }
    },
  );

  test('a request that is safe to repeat, or was never sent, is not unconfirmed', async () => {
    for (const [url, options] of [
      [server.url(hang), { method: 'GET' }],
      [server.url(hang), { method: 'PUT' }],
      [server.url(hang), { method: 'POST', headers: { 'Idempotency-Key': 'k' } }],
      [server.url({ status: 503 }), { method: 'POST' }],
      [server.refused, { method: 'POST' }],
    ]) {
      expect((await resolved(send(url, options))).mayHaveSucceeded).toBe(false);
    }
  });
});

test('isWrite overrides the method, but not what is known of the connection', async () => {
  const post = (url) => fetch(url, { method: 'POST' });
  const outcome = async (request, isWrite) =>
    (await resolved(request, null, { isWrite })).mayHaveSucceeded;
  expect(await outcome(post(server.url(reset)))).toBe(false);
  expect(await outcome(post(server.url(reset)), true)).toBe(true);
  expect(await outcome(post(server.refused), true)).toBe(false);
  expect(await outcome(axios.post(server.url(reset)), false)).toBe(false);
  expect(await outcome(axios.post(server.url(hang), {}, { signal: abortSoon() }), true)).toBe(
    false,
  );
});

test.each([true, false])("a browser's network failure, with onLine %s", async (onLine) => {
  vi.stubGlobal('navigator', { onLine });
  const message = await resolveErrorMessage(new TypeError('Failed to fetch'), null, {
    isWrite: true,
  });
  expect(message.mayHaveSucceeded).toBe(onLine);
});

test("an app's slot wins over the advice, and the flag survives JSON", async () => {
  const config = ErrorMessageConfig.from({ http: { network: 'Ours.' } });
  const message = await resolved(axios.post(server.url(reset)), config);
  expect(ErrorMessage.fromJSON(JSON.parse(JSON.stringify(message)))).toMatchObject({
    main: 'Ours.',
    mayHaveSucceeded: true,
  });
});

test.each([
  [419, ''],
  [403, { code: 'EBADCSRFTOKEN' }],
  [403, { error: 'forbidden', message: 'The XSRF token has run out.' }],
  [400, { errors: { csrf_token: ['The CSRF token is missing.'] } }],
  [403, '<html><p>CSRF verification failed.</p></html>'],
])('a %i with %j says to reload', async (status, body) => {
  const message = await resolve({ status, body });
  expect([message.main, message.fields.any()]).toEqual([en.messages.reload, false]);
});

test('a page that merely carries a token does not', async () => {
  const body = '<html><meta name="csrf-token" content="a"></html>';
  expect((await resolve({ status: 404, body })).main).toBe(en.messages.not_found);
});

test('an HTML page with a 200 says to reload only after a redirect', async () => {
  const page = server.url({
    status: 200,
    headers: { 'content-type': 'text/html' },
    body: '<!doctype html>',
  });
  const mainOf = async (url) => (await resolveErrorMessage(await fetch(url))).main;
  expect(await mainOf(server.url({ status: 302, headers: { location: page } }))).toBe(
    en.messages.reload,
  );
  expect(await mainOf(page)).toBe(en.messages.unknown);
});

test.each([
  ['UNAUTHENTICATED', 'unauthorized'],
  ['FORBIDDEN', 'forbidden'],
  ['PERMISSION_DENIED', 'forbidden'],
  ['NOT_FOUND', 'not_found'],
  ['INTERNAL_SERVER_ERROR', 'internal_server_error'],
])('the code %s on a 200 reads as %s', async (code, key) => {
  const body = { errors: [{ message: 'Request failed', extensions: { code } }] };
  expect((await resolveErrorMessage(await fetch(server.url({ status: 200, body })))).main).toBe(
    en.messages[key],
  );
});

test.each([
  ['Come back in 2 minutes.', []],
  ['Vėl galėsite po 90 sekundžių.', []],
  ['2分後にお試しください。', []],
  ['We blocked this as a security measure.', ['Try again in 2 minutes.']],
  ['You may send 5 segments at once.', ['Try again in 2 minutes.']],
  ['Sell up to 3 second-hand items.', ['Try again in 2 minutes.']],
  ['It opens again in 79,200 seconds.', ['Try again in 2 minutes.']],
  ['New accounts send less in their first 14 days.', ['Try again in 2 minutes.']],
  ['Uploads are counted over 24 hours.', ['Try again in 2 minutes.']],
  ['Clips over 30 minutes are limited.', ['Try again in 2 minutes.']],
  ['Slow down, and try again after 15 minutes.', []],
  ['Come back in a minute.', []],
  ['Come back at 14:00.', []],
  ['You may send 5 per 1 minute.', ['Try again in 2 minutes.']],
])('"%s" gets the lines %j', async (message, lines) => {
  expect(
    (await resolve({ status: 429, headers: { 'retry-after': '90' }, body: { message } }))
      .additional,
  ).toEqual(lines);
});

test('a stock phrase on a 200 reads as the status that it restates', async () => {
  const reply = await fetch(
    server.url({ status: 200, body: { errors: [{ message: 'Access denied' }] } }),
  );
  expect((await resolveErrorMessage(reply)).main).toBe(en.messages.forbidden);
});

test.each(Object.values(locales))(
  'beside a wait, $code keeps any advice but to retry',
  async (locale) => {
    const mainFor = async (status) =>
      (await resolveErrorMessage(answered(status, '', { 'retry-after': '120' }), { locale })).main;
    const { messages } = locale;
    expect(await mainFor(413)).toBe(messages.too_large);
    expect(await mainFor(415)).toBe(messages.unsupported_format);
    expect(await mainFor(419)).toBe(messages.reload);
    expect(await mainFor(500)).toBe(messages.internal_server_error_short);
    expect(await mainFor(503)).toBe(messages.unavailable_short);
  },
);
