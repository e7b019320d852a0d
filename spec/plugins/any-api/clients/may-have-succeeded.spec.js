import { once } from 'node:events';
import { createServer } from 'node:net';
import axios from 'axios';
import { resolveErrorMessage } from 'error-message-resolver';
import got from 'got';
import ky from 'ky';
import { ofetch } from 'ofetch';
import superagent from 'superagent';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLIENTS } from '../../../support/clients.js';
import { answered, caught } from '../../../support/errors.js';
import { hang, reset, useServer } from '../../../support/server.js';

const server = useServer();
const isWrite = true;
const JSON_TYPE = { 'content-type': 'application/json' };
const HTML_TYPE = { 'content-type': 'text/html' };
const CUT_OFF = { status: 201, headers: JSON_TYPE, body: '{"id":' };
const isUnconfirmed = async (error, options) =>
  (await resolveErrorMessage(error, null, options)).mayHaveSucceeded;

describe.each([
  ['axios', (url, method) => axios({ url, method })],
  ['ofetch', (url, method) => ofetch(url, { method, retry: 0 })],
  ['ky', (url, method) => ky(url, { method, retry: 0 })],
  ['got', (url, method) => got(url, { method, retry: { limit: 0 } })],
  ['superagent', (url, method) => superagent(method, url).then(Object)],
])('%s', (_, send) => {
  test.each([
    [502, 'POST', true],
    [504, 'PATCH', true],
    [524, 'POST', true],
    [502, 'GET', false],
    [500, 'POST', false],
    [503, 'POST', false],
    [522, 'POST', false],
  ])('a %i to a %s: %s', async (status, method, expected) => {
    expect(await isUnconfirmed(await caught(send(server.url({ status }), method)))).toBe(expected);
  });
});

test.each(['fetch', 'ky 1', 'got', 'superagent', 'wretch 3', 'RTK Query', 'Apollo 4', 'tRPC'])(
  '%s: a 2xx that does not parse leaves a write unconfirmed',
  async (client) => {
    const error = await caught(CLIENTS[client](server.url(CUT_OFF), {}));
    expect(await isUnconfirmed(error, { isWrite })).toBe(true);
    expect(await isUnconfirmed(error, { isWrite: false })).toBe(false);
  },
);

test("axios's parse error tells its method, and a bare one tells none", async () => {
  const strict = { responseType: 'json', transitional: { silentJSONParsing: false } };
  expect(await isUnconfirmed(await caught(axios.post(server.url(CUT_OFF), {}, strict)))).toBe(true);
  expect(await isUnconfirmed(new SyntaxError('Unexpected end of JSON input'))).toBe(false);
});

test.each([
  [{ status: 200 }, true],
  [CUT_OFF, true],
  [{ status: 200, headers: HTML_TYPE, body: '<h1>Thanks</h1>' }, true],
  [{ status: 200, body: { success: false } }, false],
  [{ status: 200, body: { errors: [{ message: 'That desk is booked.' }] } }, false],
  [{ status: 200, body: 'That desk is booked.' }, false],
  [{ status: 200, body: '<error><message>That desk is booked.</message></error>' }, false],
  [{ status: 207 }, false],
  [{ ...CUT_OFF, status: 400 }, false],
])('the Response %j: %s', async (reply, expected) => {
  expect(await isUnconfirmed(await fetch(server.url(reply)), { isWrite })).toBe(expected);
});

test('a redirect to a login page took no write', async () => {
  const location = server.url({ status: 200, headers: HTML_TYPE, body: '<form></form>' });
  const response = await fetch(server.url({ status: 302, headers: { location } }));
  expect(await isUnconfirmed(response, { isWrite })).toBe(false);
});

test.each([
  ['no reason', () => undefined],
  ['its reason', (signal) => signal.reason],
])('a timeout that only the signal tells, passed on with %s', async (_, reasonOf) => {
  const [signal, request] = [AbortSignal.timeout(40), new AbortController()];
  signal.onabort = () => request.abort(reasonOf(signal));
  const error = await caught(fetch(server.url(hang), { method: 'POST', signal: request.signal }));
  expect(await isUnconfirmed(error, { signal, isWrite })).toBe(true);
});

test('a TLS handshake that failed sent nothing', async () => {
  const closing = createServer((socket) => socket.once('data', () => socket.end()));
  await once(closing.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => closing.close());
  const urls = [
    `https://127.0.0.1:${closing.address().port}`,
    server.url({}).replace('http', 'https'),
  ];
  for (const url of urls) {
    expect(await isUnconfirmed(await caught(fetch(url, { method: 'POST' })), { isWrite })).toBe(
      false,
    );
  }
  for (const code of ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'ERR_TLS_HANDSHAKE_TIMEOUT']) {
    expect(await isUnconfirmed({ code, config: { method: 'post' }, request: {} })).toBe(false);
  }
});

test("undici's own errors tell a lost connection from a refused one", async () => {
  const causeAt = async (url) => (await caught(fetch(url, { method: 'POST' }))).cause;
  const closed = server.url((request) => request.socket.destroy());
  expect(await isUnconfirmed(await causeAt(closed), { isWrite })).toBe(true);
  expect(await isUnconfirmed(await causeAt(server.refused), { isWrite })).toBe(false);
  expect(await isUnconfirmed({ code: 'UND_ERR_HEADERS_TIMEOUT' }, { isWrite })).toBe(true);
  expect(await isUnconfirmed({ code: 'UND_ERR_CONNECT_TIMEOUT' }, { isWrite })).toBe(false);
});

test.each([
  [new Error('net::ERR_CONNECTION_RESET'), true],
  [new Error('net::ERR_INTERNET_DISCONNECTED'), false],
  [{ code: 'UnknownHostException' }, false],
  [{ name: 'AxiosError', message: 'connect ECONNREFUSED 127.0.0.1:1' }, false],
])('%s: %s', async (error, expected) => {
  expect(await isUnconfirmed(error, { isWrite })).toBe(expected);
});

test('any member of a batch counts, each with its own method', async () => {
  const refusals = Array.from({ length: 300 }, () => answered(409));
  const batchWith = async (method) =>
    new AggregateError([
      ...refusals,
      await caught(ofetch(server.url(reset), { method, retry: 0 })),
    ]);
  expect(await resolveErrorMessage(await batchWith('POST'))).toMatchObject({
    status: 409,
    mayHaveSucceeded: true,
  });
  expect(await isUnconfirmed(await batchWith('GET'))).toBe(false);
});
