// Large SDKs stand here by the shapes that they were measured or documented to throw.
import { Readable } from 'node:stream';
import Boom from '@hapi/boom';
import { createAsyncThunk, configureStore } from '@reduxjs/toolkit';
import { QueryClient } from '@tanstack/react-query';
import axios from 'axios';
import {
  ErrorMessageConfig,
  isCancelledError,
  isHttpError,
  isNetworkError,
  resolveErrorMessage,
} from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import createHttpError from 'http-errors';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { answered, caught, useAxios } from '../../../support/errors.js';
import { hang } from '../../../support/server.js';

const { server, fail } = useAxios();
const TEXT = 'That desk is booked.';
const errorWith = (message, members) => Object.assign(new Error(message), members);
const named = (name, message, members) =>
  Object.assign(new { [name]: class extends Error {} }[name](message), members);

// Each takes a status and the server's body.
const SHAPES = {
  'a Response under any name': (status, body) =>
    errorWith('Call failed', { context: Response.json(body, { status }) }),
  'text in response': (status, body) =>
    errorWith('Oops', { status, response: JSON.stringify(body), headers: {}, result: null }),
  'the body in response': (status, body) =>
    errorWith('Oops', { status, response: { ...body, status, data: {} } }),
  'the body in error': (status, body) =>
    errorWith(`${status} x`, { status, headers: new Headers(), error: body }),
  'the body in raw': (statusCode, raw) => errorWith('[req_1] x', { statusCode, headers: {}, raw }),
  'the body in detail': (statusCode, data) => errorWith('Oops', { statusCode, detail: { data } }),
  'the body in info': (status, info) => errorWith('Oops', { status, info }),
  async 'a Response that was read'(status, { message, code }) {
    const response = new Response('{}', { status });
    await response.text();
    return errorWith(message, { code, response });
  },
  'the body beside init': (status, data) => ({ data, init: { status } }),
  'a class named for its API': (status, { message, code }) =>
    named('DeskApiError', message, { status, code }),
  'a status as the code': (code, body) =>
    errorWith('Oops', { code, response: JSON.stringify(body) }),
  'a used stream in $response': (statusCode, { message, code }) =>
    Object.defineProperty(
      errorWith(message, { name: code, $metadata: { httpStatusCode: statusCode } }),
      '$response',
      {
        value: { statusCode, headers: {}, body: Readable.from(['Not this.']) },
      },
    ),
  'a plain object with its own note': (status, data) => ({
    status,
    data,
    message: 'The call went badly.',
  }),
  'a problem document': (status, { message, code }) => ({
    status,
    title: 'Oh',
    detail: message,
    code,
  }),
  'an XHR': (status, responseJSON) => ({
    status,
    statusText: '',
    responseJSON,
    statusCode() {},
    getAllResponseHeaders: () => '',
  }),
  'http-errors': (status, { message, code }) => createHttpError(status, message, { code }),
  Boom(statusCode, { message, code }) {
    const error = new Boom.Boom(message, { statusCode });
    error.output.payload.code = code;
    return error;
  },
};

describe.each(Object.entries(SHAPES))('%s', (_, make) => {
  test('gives its status, sentence and code', async () => {
    const error = await make(409, { message: TEXT, code: 'DeskBooked' });
    expect(await resolveErrorMessage(error)).toMatchObject({
      status: 409,
      main: TEXT,
      code: 'DeskBooked',
    });
    expect(isHttpError(error)).toBe(true);
  });

  test('with a 500 is an answer, whatever its text', async () => {
    const error = await make(500, {
      message: 'connect ECONNREFUSED 10.0.0.5:5432',
      code: 'Broken',
    });
    expect(await resolveErrorMessage(error)).toMatchObject({
      kind: 'http',
      main: en.messages.internal_server_error,
    });
    expect(isNetworkError(error)).toBe(false);
  });
});

test.each([
  [
    { code: 6, message: `[already_exists] ${TEXT}`, details: [], metadata: new Headers() },
    { status: 409, main: TEXT, code: 'already_exists' },
  ],
  [
    {
      code: 5,
      message: `5 NOT_FOUND: ${TEXT}`,
      details: TEXT,
      metadata: { toJSON: () => ({ 'x-request-id': ['r'] }) },
    },
    { status: 404, main: TEXT, reference: 'r' },
  ],
  [
    { name: 'RpcError', code: 'permission_denied', message: '', meta: {} },
    { status: 403, main: en.messages.forbidden },
  ],
  [
    { code: 13, message: 'The pool is empty.', details: '', metadata: {} },
    { status: 500, rule: 'builtIn' },
  ],
  [{ code: 1, details: '', metadata: {} }, { kind: 'cancelled' }],
  [
    { code: 14, details: '', metadata: {}, cause: new TypeError('fetch failed') },
    { kind: 'network' },
  ],
  [
    { name: 'FirebaseError', code: 'functions/already-exists', message: `${TEXT} [409]` },
    { status: 409, main: TEXT },
  ],
  [
    { name: 'FirebaseError', code: 'permission-denied', message: 'The rules say no.' },
    { main: en.messages.forbidden },
  ],
  [
    { name: 'FirebaseError', code: 'auth/wrong-password', message: 'Read our docs.' },
    { code: 'auth/wrong-password', main: en.messages.wrong_credentials },
  ],
  [{ name: 'FirebaseError', code: 'auth/network-request-failed' }, { kind: 'network' }],
  [{ name: 'StoreError', originalError: new TypeError('fetch failed') }, { kind: 'network' }],
  [
    { status: 400, expose: false, message: TEXT },
    { status: 400, rule: 'builtIn' },
  ],
  [
    { name: 'ChunkLoadError', message: 'Loading CSS chunk 3 failed.' },
    { kind: 'network', main: en.messages.reload },
  ],
  [{ message: 'Unable to preload CSS for /a.css' }, { main: en.messages.reload }],
  [{ name: 'TypeError', message: 'Network request timed out' }, { kind: 'timeout' }],
  [
    { message: 'It was masked.', digest: '17@E39' },
    { kind: 'other', reference: '17@E39', additional: ['Reference: 17@E39'] },
  ],
])('%j', async (members, expected) => {
  expect(await resolveErrorMessage(errorWith('', members))).toMatchObject(expected);
});

test.each([
  { status: 404 },
  { statusCode: 409, code: 'stale' },
  { code: 404 },
  { code: 5 },
  { code: 3, metadata: { attempt: 2 } },
  { code: 'permission_denied', meta: {} },
  { message: 'Failed to fetch' },
  { name: 'CartError', code: 'cart/empty' },
  { name: 'BadRequestError', status: 400 },
  { name: 'LockTimeoutError' },
  { code: 'P2002', meta: {} },
  { order: { status: 404 } },
  { result: { status: 0, data: null } },
])("an app's own error with %j is no failed request", async (members) => {
  const error = errorWith(TEXT, members);
  expect(await resolveErrorMessage(error)).toMatchObject({
    kind: 'other',
    main: en.messages.unknown,
  });
  expect(isHttpError(error)).toBe(false);
});

describe('an app that handled such errors before they were recognised', () => {
  const errors = [
    errorWith('Desk 4 (desks/gone)', { code: 'desks/gone' }),
    createHttpError(409, 'Desk 4 is booked.'),
    new TypeError('Desk 4: error loading dynamically imported module'),
    new AggregateError([answered(409)], 'Desk 4'),
  ];

  test.each(errors)("still has the top config's custom asked first (%#)", async (error) => {
    const config = ErrorMessageConfig.from({
      custom: (thrown) => thrown === error && 'Top.',
      http: { custom: 'No.', network: 'No.' },
    });
    expect((await resolveErrorMessage(error, config)).main).toBe('Top.');
  });

  test.each(errors)('still has patterns see the message (%#)', async (error) => {
    const config = ErrorMessageConfig.from({
      patterns: [{ name: 'a', condition: 'Desk 4', message: 'Matched.' }],
    });
    expect((await resolveErrorMessage(error, config)).main).toBe('Matched.');
  });
});

test.each([
  [{ status: 403 }, {}, { kind: 'http', status: 403, code: null, main: en.messages.forbidden }],
  [hang, { timeout: 30 }, { kind: 'timeout' }],
])("Redux Toolkit's serialised error (%#)", async (reply, options, expected) => {
  const load = createAsyncThunk('load', () => axios.get(server.url(reply), options));
  const { error } = await configureStore({ reducer: () => null }).dispatch(load());
  expect(await resolveErrorMessage(error)).toMatchObject(expected);
});

test('of a batch, the failure that tells most is taken', async () => {
  const requests = () => [
    axios.get(server.refused),
    axios.get(server.url({ status: 500 })),
    axios.get(server.url({ status: 409, body: { message: TEXT } })),
  ];
  const settled = await Promise.allSettled([
    Promise.resolve(new Response('No.', { status: 400 })),
    ...requests(),
  ]);
  for (const error of [await caught(Promise.any(requests())), settled, settled[3]]) {
    expect((await resolveErrorMessage(error)).main).toBe(TEXT);
  }
});

test("TanStack Query's cancellation is one", async () => {
  const client = new QueryClient();
  const query = caught(
    client.fetchQuery({ queryKey: ['a'], queryFn: () => new Promise(() => {}) }),
  );
  await client.cancelQueries();
  expect(isCancelledError(await query)).toBe(true);
});

test('an upload that the client refuses is too large', async () => {
  const error = await fail({ status: 200 }, { maxBodyLength: 3, data: 'A long text' });
  expect(await resolveErrorMessage(error)).toMatchObject({
    main: en.messages.too_large,
    retryable: false,
  });
});

test('looking down is bounded, reads no stream that it does not use, and survives getters', async () => {
  const upload = Readable.from(['A file']);
  const endless = () => ({
    message: 'a',
    get cause() {
      return endless();
    },
    get other() {
      return endless();
    },
  });
  const error = Object.defineProperty(errorWith('', { upload, next: endless() }), 'bad', {
    get: () => JSON.parse('{'),
  });
  const batch = new AggregateError([error]);
  batch.errors.push(batch);
  expect((await resolveErrorMessage(batch)).kind).toBe('other');
  expect(upload.readableDidRead).toBe(false);
});

describe('asBody', () => {
  const asBody = (value) => resolveErrorMessage(value, { asBody: true });

  test.each([
    { success: false, message: TEXT },
    { status: 0, data: null, message: TEXT },
    { statusCode: 409, error: 'Conflict', message: TEXT },
    { book: { desk: null, userErrors: [{ message: TEXT }] } },
    errorWith(TEXT, { code: 'P0001', details: null, hint: null }),
    TEXT,
  ])('reads %j', async (value) => {
    expect(await asBody(value)).toMatchObject({ kind: 'http', main: TEXT });
  });

  test.each([
    ['Zod', () => z.object({ desk: z.string(TEXT) }).parse({})],
    ['Valibot', () => v.parse(v.object({ desk: v.string(TEXT) }), { desk: 1 })],
    ['Yup', () => yup.object({ desk: yup.string().required(TEXT) }).validate({})],
    [
      'Yup, all errors',
      () => yup.object({ desk: yup.string().required(TEXT) }).validate({}, { abortEarly: false }),
    ],
  ])("reads %s's error of the app's own form", async (_, validate) => {
    const error = await caught(Promise.resolve().then(validate));
    expect((await asBody(error)).toJSON()).toMatchObject({
      main: TEXT,
      additional: [],
      fields: { desk: [TEXT] },
    });
    expect((await resolveErrorMessage(error)).kind).toBe('other');
  });

  test.each([
    new Error(TEXT),
    errorWith(TEXT, { code: 'ENOENT' }),
    errorWith(TEXT, { errors: [] }),
    { status: 500, message: TEXT },
    null,
  ])('hides the message of %s', async (value) => {
    expect((await asBody(value)).rule).toBe('builtIn');
  });

  test('leaves a failed request as it is', async () => {
    expect((await asBody(await caught(fetch(server.refused)))).kind).toBe('network');
  });
});

const supabaseStorage = (statusCode) =>
  errorWith('new row violates row-level security policy', {
    name: 'StorageApiError',
    status: 400,
    statusCode,
  });
const firebaseStorage = (code, status) =>
  errorWith(`Firebase Storage: no. (storage/${code})`, {
    name: 'FirebaseError',
    code: `storage/${code}`,
    status,
  });

test.each([
  [supabaseStorage('403'), 403, 'forbidden'],
  [supabaseStorage('413'), 413, 'too_large'],
  [supabaseStorage('InvalidKey'), 400, 'invalid_request'],
  [firebaseStorage('unauthorized', 403), 403, 'forbidden'],
  [firebaseStorage('unauthenticated', 401), 401, 'unauthorized'],
  [firebaseStorage('object-not-found', 0), null, 'not_found'],
  [{ http_status: 409, http_status_text: 'Conflict' }, 409, 'conflict'],
  [{ statusCode: 404, reasonPhrase: 'Not Found' }, 404, 'not_found'],
])('the true status is read (%#)', async (error, status, key) => {
  expect(await resolveErrorMessage(error)).toMatchObject({ status, main: en.messages[key] });
});

test("AWS's throttling is worth waiting for, though it is a 400", async () => {
  const members = {
    name: 'ThrottlingException',
    $fault: 'client',
    $metadata: { httpStatusCode: 400 },
  };
  expect(await resolveErrorMessage(errorWith('Rate exceeded', members))).toMatchObject({
    status: 400,
    action: 'wait',
    retryable: true,
  });
});

test("Convex's rate limiter counts in milliseconds", async () => {
  const data = { kind: 'RateLimited', name: 'sendMessage', retryAfter: 4500 };
  expect(await resolveErrorMessage(errorWith('x', { name: 'ConvexError', data }))).toMatchObject({
    waitSeconds: 4.5,
    action: 'wait',
  });
});

test.each([
  [errorWith('Failed to load chunk /_next/a.js from module 7'), 'reload'],
  [new TypeError("'text/html' is not a valid JavaScript MIME type."), 'reload'],
  [errorWith('Failed to load chunk 3 of the video'), 'retry'],
])('%s has the action %s', async (error, action) => {
  expect((await resolveErrorMessage(error)).action).toBe(action);
});

test.each([
  [named('NetworkError', 'No luck.'), 'network'],
  [errorWith('No luck.', { name: 'NetworkError', cause: answered(404) }), 'http'],
  [errorWith('No luck.', { name: 'NetworkError', status: 404 }), 'other'],
  [errorWith('No luck.', { name: 'MongoNetworkError' }), 'other'],
])("an app's NetworkError counts unless it holds something better (%#)", async (error, kind) => {
  expect((await resolveErrorMessage(error)).kind).toBe(kind);
});
