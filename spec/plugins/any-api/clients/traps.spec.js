import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { createTRPCUntypedClient, httpBatchLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import axios from 'axios';
import oldAxios from 'axios-0.27';
import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import got from 'got';
import * as h3 from 'h3';
import { HTTPError } from 'h3-2';
import ky from 'ky';
import { ofetch } from 'ofetch';
import superagent from 'superagent';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { CLIENTS } from '../../../support/clients.js';
import { abortSoon, caught } from '../../../support/errors.js';
import { hang, resetMidBody, useServer } from '../../../support/server.js';

const server = useServer();
const TAKEN = { status: 409, body: { message: 'Šis vardas užimtas.' } };
const resolved = async (request, options) =>
  resolveErrorMessage(await caught(request), null, options);

describe.each([
  ['axios http', (url, responseType) => axios.get(url, { responseType })],
  ['axios fetch', (url, responseType) => axios.get(url, { responseType, adapter: 'fetch' })],
  ['axios 0.27', (url, responseType) => oldAxios.get(url, { responseType })],
  [
    'ofetch',
    (url, type) => ofetch(url, { responseType: type.replace('buffer', 'Buffer'), retry: 0 }),
  ],
  ['superagent', (url, type) => superagent.get(url).responseType(type).then(Object)],
  ['got', (url) => got(url, { responseType: 'buffer' })],
])('%s', (_, request) => {
  test.each(['blob', 'arraybuffer', 'stream', 'text'])('reads a %s body, twice', async (type) => {
    const error = await caught(request(server.url(TAKEN), type));
    expect((await resolveErrorMessage(error)).main).toBe(TAKEN.body.message);
    expect((await resolveErrorMessage(error)).main).toBe(TAKEN.body.message);
  });
});

test.each(['http', 'fetch'])('axios %s: AbortSignal.timeout is a timeout', async (adapter) => {
  const request = axios.get(server.url(hang), { adapter, signal: AbortSignal.timeout(40) });
  expect((await resolved(request)).kind).toBe('timeout');
});

test.each(['axios http', 'axios fetch', 'ofetch', 'got'])(
  "%s: the app's own abort reason is a cancellation",
  async (client) => {
    expect(
      (await resolved(CLIENTS[client](server.url(hang), { signal: abortSoon('left the page') })))
        .kind,
    ).toBe('cancelled');
  },
);

test.each(['fetch', 'ky 1', 'Apollo 4'])(
  "%s: the signal option tells the app's own abort reason",
  async (client) => {
    const signal = abortSoon('left the page');
    const error = await caught(CLIENTS[client](server.url(hang), { signal }));
    expect((await resolveErrorMessage(error)).kind).toBe('other');
    expect((await resolveErrorMessage(error, null, { signal })).kind).toBe('cancelled');
  },
);

test('an answer that came before the abort stands', async () => {
  expect(
    (await resolved(axios.get(server.url(TAKEN)), { signal: AbortSignal.abort() })).status,
  ).toBe(409);
});

test('axios: a body that ends early is a network failure, though it has a response', async () => {
  const url = server.url((request, response) => {
    response.writeHead(200, { 'content-length': 99 }).write('{');
    setTimeout(() => request.socket.end(), 20);
  });
  expect(await resolved(axios.get(url))).toMatchObject({ kind: 'network', status: null });
});

test('ky: a 503 whose body is cut off keeps its status, wait and reference', async () => {
  const url = server.url(resetMidBody(503, { 'retry-after': '5', 'x-request-id': 'r1' }));
  expect(await resolved(ky(url, { retry: 0 }))).toMatchObject({
    rule: 'builtIn',
    status: 503,
    waitSeconds: 5,
    reference: 'r1',
  });
});

test.each(['axios http', 'fetch', 'got'])(
  '%s: a redirect loop is a network failure',
  async (client) => {
    const url = server.url((request, response) =>
      response.writeHead(307, { location: request.url }).end(),
    );
    expect((await resolved(CLIENTS[client](url, {}))).kind).toBe('network');
  },
);

test("axios's JSON form keeps the status", async () => {
  const error = await caught(axios.get(server.url(TAKEN)));
  expect(await resolveErrorMessage(JSON.parse(JSON.stringify(error)))).toMatchObject({
    kind: 'http',
    status: 409,
  });
});

describe('GraphQL errors on a 200', () => {
  const body = {
    data: null,
    errors: [{ message: 'This order is private.', extensions: { code: 'FORBIDDEN' } }],
  };

  test.each(['Apollo 3', 'Apollo 4', 'graphql-request'])('%s', async (client) => {
    const message = await resolved(CLIENTS[client](server.url({ status: 200, body }), {}));
    expect(message).toMatchObject({
      kind: 'http',
      main: 'This order is private.',
      code: 'FORBIDDEN',
    });
  });

  test('and on a 400 of the GraphQL media type', async () => {
    const uri = server.url({
      status: 400,
      body,
      headers: { 'content-type': 'application/graphql-response+json' },
    });
    const client = new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink({ uri }) });
    expect((await resolved(client.query({ query: gql('{ order }') }))).main).toBe(
      'This order is private.',
    );
  });
});

test('a tRPC batch gives each call its own status and message', async () => {
  const { router, procedure } = initTRPC.create();
  const handle = createHTTPHandler({
    router: router({
      fine: procedure.query(() => 1),
      form: procedure.input(z.object({ email: z.email('Enter an email.') })).query(() => 1),
      taken: procedure.query(() =>
        Promise.reject(new TRPCError({ code: 'CONFLICT', message: 'That name is taken.' })),
      ),
      bug: procedure.query(() => Promise.reject(new Error('The pool is empty.'))),
    }),
  });
  const url = server.url((request, response) =>
    handle(Object.assign(request, { url: request.url.replace(/^\/\d+/, '') }), response),
  );
  const client = createTRPCUntypedClient({ links: [httpBatchLink({ url })] });
  const [, form, taken, bug] = await Promise.all([
    client.query('fine'),
    ...['form', 'taken', 'bug'].map((name) => resolved(client.query(name, { email: '' }))),
  ]);

  expect(form.toJSON()).toMatchObject({ status: 400, fields: { email: ['Enter an email.'] } });
  expect(taken).toMatchObject({ status: 409, main: 'That name is taken.', code: 'CONFLICT' });
  expect(bug).toMatchObject({ status: 500, rule: 'builtIn' });
});

describe.each([
  ['h3 1', (input) => h3.createError(input)],
  ['h3 2', (input) => new HTTPError(input)],
])('%s', (_, create) => {
  test('an error made by the app is its own body', async () => {
    const error = create({
      status: 422,
      message: 'Check the form.',
      data: { email: ['Enter an email.'] },
    });
    expect((await resolveErrorMessage(error)).toJSON()).toMatchObject({
      status: 422,
      fields: { email: ['Enter an email.'] },
    });
    expect(
      (await resolveErrorMessage(create({ status: 404, message: 'No such order.' }))).main,
    ).toBe('No such order.');
  });

  test('a wrapped bug stays hidden', async () => {
    expect(await resolveErrorMessage(create(new Error('The pool is empty.')))).toMatchObject({
      rule: 'builtIn',
    });
  });
});

test('Angular, by its measured shape', async () => {
  const headers = new Map([['Retry-After', '7']]);
  for (const error of [TAKEN.body, new Blob([JSON.stringify(TAKEN.body)])]) {
    const message = await resolveErrorMessage({
      name: 'HttpErrorResponse',
      message: 'Http failure response for /a: 409',
      status: 409,
      statusText: 'Conflict',
      headers,
      error,
    });
    expect(message).toMatchObject({ main: TAKEN.body.message, status: 409, waitSeconds: 7 });
  }
});

test('addClient teaches a client, also down a cause', async () => {
  const config = new ErrorMessageConfig()
    .addClient(
      (error) => error.http && { status: error.http, data: error.payload, headers: error.meta },
    )
    .addClient((error) => error.offline && { kind: 'network' });
  const cause = { http: 429, payload: '{"message":"Slow down."}', meta: { 'Retry-After': 3 } };

  expect(await resolveErrorMessage(new Error('', { cause }), config)).toMatchObject({
    main: 'Slow down.',
    status: 429,
    waitSeconds: 3,
  });
  expect((await resolveErrorMessage({ offline: true }, config)).kind).toBe('network');
  expect((await resolveErrorMessage(cause)).kind).toBe('other');
});

test("an app's own error with a status and data keeps its message to itself", async () => {
  const error = Object.assign(new Error('A note for developers'), { statusCode: 400, data: null });
  expect(await resolveErrorMessage(error)).toMatchObject({ status: 400, rule: 'builtIn' });
});

test.each(['axios http', 'fetch', 'got', 'superagent'])(
  '%s: a broken handshake or reply is a network failure',
  async (client) => {
    const garbled = server.url((request) => request.socket.end('not HTTP\r\n\r\n'));
    for (const url of [garbled, garbled.replace('http', 'https')]) {
      expect((await resolved(CLIENTS[client](url, {}))).kind).toBe('network');
    }
  },
);

test.each(['axios http', 'ofetch', 'ky 2', 'got'])(
  '%s: JSON sent as octet-stream is read',
  async (client) => {
    const url = server.url({ ...TAKEN, headers: { 'content-type': 'application/octet-stream' } });
    expect((await resolved(CLIENTS[client](url, {}))).main).toBe(TAKEN.body.message);
  },
);
