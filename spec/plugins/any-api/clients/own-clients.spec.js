// Apps' own clients, and SDKs by the shapes that they were measured or documented to throw.
import { isHttpError, resolveErrorMessage } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { answered } from '../../../support/errors.js';

const TEXT = 'That desk is booked.';
const NOTE = 'A note for developers';
const BODY = { code: 'desk_booked', message: TEXT };
const errorWith = (members, message = NOTE) => Object.assign(new Error(message), members);
const lockedStream = () => {
  const stream = new ReadableStream();
  stream.getReader();
  return stream;
};

test.each([
  ['payload', errorWith({ status: 409, payload: BODY })],
  ['responseBody, as text', errorWith({ httpStatus: 409, responseBody: JSON.stringify(BODY) })],
  ['json', errorWith({ statusCode: 409, json: BODY })],
  ['errorData', errorWith({ http_status: 409, errorData: BODY })],
  ['problem', errorWith({ responseCode: 409, problem: { code: BODY.code, detail: TEXT } })],
  ['any name, with a list', errorWith({ status: 409, outcome: { errors: [BODY] } })],
  ['any name, with a code', errorWith({ status: 409, outcome: BODY })],
  ['result', errorWith({ status: 409, result: BODY })],
  ['details', errorWith({ status: 409, details: BODY })],
  ['any name, with an error', errorWith({ status: 409, answer: { error: BODY } })],
  ['getter methods of its own', errorWith({ getStatus: () => 409, getBody: () => BODY })],
  ['a URL', errorWith({ status_code: 409, url: '/desks', errorCode: BODY.code }, TEXT)],
  [
    'an id made of words',
    errorWith({ status_code: 409, url: '/a', server_error_id: BODY.code }, TEXT),
  ],
  ['a method', errorWith({ StatusCode: 409, method: 'PUT', code: BODY.code }, TEXT)],
  [
    'an echo beside it',
    errorWith({ status: 409, requestBody: { message: NOTE }, responseData: BODY }),
  ],
  ['an error member alone', { status: 409, name: 'DeskError', details: {}, ...BODY }],
  [
    'getter methods',
    errorWith({ reply: { getStatus: () => 409, getBody: () => JSON.stringify(BODY) } }),
  ],
  ['a used stream beside data', { status: 409, headers: {}, body: lockedStream(), data: BODY }],
  [
    'a reply with no body left',
    errorWith(
      { statusCode: 409, code: BODY.code, request: {}, response: { status: 409, headers: {} } },
      TEXT,
    ),
  ],
  [
    "axios's, with a member that an interceptor added",
    { ...answered(409, BODY), payload: { message: NOTE } },
  ],
])('%s', async (_, error) => {
  expect(await resolveErrorMessage(error)).toMatchObject({
    status: 409,
    main: TEXT,
    code: BODY.code,
  });
});

test('an error gives its own field errors, wait and id', async () => {
  const members = { fieldErrors: { desk: [TEXT] }, retryAfter: 9, requestId: 'r1' };
  const message = await resolveErrorMessage(errorWith({ status: 429, url: '/desks', ...members }));
  expect(message.toJSON()).toMatchObject({
    fields: { desk: [TEXT] },
    waitSeconds: 9,
    reference: 'r1',
  });
});

test('a list of field errors is a sign of a reply', async () => {
  const error = errorWith({ status: 422, violations: [{ field: 'desk', message: TEXT }] });
  expect((await resolveErrorMessage(error)).fields.toJSON()).toEqual({ desk: [TEXT] });
});

test('what was sent is no body', async () => {
  const error = errorWith(
    { status: 409, url: '/gifts', input: { code: 'A1', message: NOTE } },
    TEXT,
  );
  expect((await resolveErrorMessage(error)).main).toBe(TEXT);
});

test('with asBody, a body that has a type is read whole', async () => {
  const body = { type: 'validation_error', attr: 'desk', detail: TEXT };
  expect((await resolveErrorMessage(body, { asBody: true })).fields.get('desk')).toEqual([TEXT]);
});

test('a reply behind getter methods gives its wait', async () => {
  const getHeader = (name) => (name === 'retry-after' ? '30' : undefined);
  const originalResponse = { getStatus: () => 429, getBody: () => '', getHeader };
  expect((await resolveErrorMessage(errorWith({ originalResponse }))).waitSeconds).toBe(30);
});

test.each([
  errorWith({ status: undefined, headers: new Headers(), error: BODY }),
  errorWith({ status: undefined, headers: new Headers(), error: { type: 'error', error: BODY } }),
  { type: 'error', error: BODY },
  { type: 'error', ...BODY },
  { type: 'invalid_request_error', ...BODY },
  errorWith({ name: 'ConvexError', data: BODY }),
])('a refusal with no status keeps its sentence and code (%#)', async (error) => {
  expect(await resolveErrorMessage(error)).toMatchObject({
    status: null,
    main: TEXT,
    code: BODY.code,
  });
});

test.each([
  [errorWith({ name: 'FirebaseError', code: 'auth/popup-closed-by-user' }), 'cancelled'],
  [errorWith({ name: 'FirebaseError', code: 'auth/cancelled-popup-request' }), 'cancelled'],
  [errorWith({ name: 'FirebaseError', code: 'storage/canceled' }), 'cancelled'],
  [errorWith({ errorCode: 'user_cancelled' }), 'cancelled'],
  [errorWith({ error: 'cancelled' }, 'Popup closed'), 'cancelled'],
  [{ error: 'popup_closed_by_user' }, 'cancelled'],
  [errorWith({ code: 'a0.session.user_cancelled' }), 'cancelled'],
  [errorWith({ code: 'ERR_REQUEST_CANCELED' }), 'cancelled'],
  [new Error("ERR_INTERNET_DISCONNECTED (-106) loading 'https://shop.example'"), 'network'],
  ['Network Error: error sending request for url (https://shop.example)', 'network'],
  [new TypeError('The network connection was lost.'), 'network'],
  [{ status: -1, cancelled: true, config: {} }, 'cancelled'],
  [{ status: -1, data: null, config: {} }, 'network'],
  [errorWith({ statusCode: 0, url: '/desks' }), 'network'],
  [new Error("Error invoking remote method 'load': Error: net::ERR_NAME_NOT_RESOLVED"), 'network'],
  [new Error('net::ERR_CONNECTION_TIMED_OUT'), 'timeout'],
  ['error sending request for url (https://shop.example/cancel)', 'network'],
  [errorWith({ code: 'UnknownHostException' }), 'network'],
  [errorWith({ code: 'SocketTimeoutException' }, 'Read timed out'), 'timeout'],
  [errorWith({ code: 'NSURLErrorDomain' }, 'Es besteht keine Verbindung.'), 'network'],
  // A word in a URL, a name or a code decides nothing.
  [{ status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch (cancel.example)' }, 'network'],
  [errorWith({ name: 'FetchError' }, '[GET] "/timeout": <no response> fetch failed'), 'network'],
  [new Error('Upload aborted: fetch failed'), 'network'],
  [errorWith({ name: 'CancelOrderError' }, 'fetch failed'), 'network'],
  [errorWith({ name: 'FirebaseError', code: 'functions/plan-cancelled' }), 'http'],
  [errorWith({ name: 'FirebaseError', code: 'auth/social-network-taken' }), 'http'],
  [errorWith({ status: 401, method: 'GET', code: 'SESSION_TIMEOUT' }), 'http'],
  [errorWith({ status: 409, url: '/desks', code: 'user_cancelled' }), 'http'],
])('%s is of the kind %s', async (error, kind) => {
  expect((await resolveErrorMessage(error)).kind).toBe(kind);
});

test.each([
  new Error('Saving the transcript failed'),
  new Error('The imported module has no lessons'),
  new Error('Loading chunks of the video'),
  new Error('maxBodyLength must be a number'),
  new Error('net::ERR_FILE_NOT_FOUND'),
  new Error('The user cancelled the plan'),
  new Error('Request cancelled'),
  errorWith({ code: 'subscription.user_cancelled' }),
  new Error('There was an error sending request to your manager'),
  new Error('ERR_NAME_TOO_LONG'),
  new Error("ERR_FILE_NOT_FOUND (-6) loading 'file:///a.html'"),
  { headers: ['Name', 'Price'], code: 'bad_sheet' },
  new TypeError('Network request options must be an object'),
  errorWith({ name: 'SyncError' }, 'Network Errors are logged'),
  errorWith({ code: 'ETIMEDOUT' }, 'The address took too long'),
  errorWith({ code: 'CONCERT_FULL', method: 'card' }),
  errorWith({ name: 'PaymentTimeoutError', status: 'pending' }),
  errorWith({ status: 404, helpUrl: '/help' }),
  errorWith({ status: 404, details: { desk: 4 } }),
  errorWith({ status: 429, draft: { message: TEXT } }),
  errorWith({ exitCode: 404, url: '/desks' }),
  errorWith({ status: 'failed', url: '/desks' }),
  errorWith({ status: -1 }),
  errorWith({ status: 404, original: errorWith({ code: 'ENOENT' }) }),
  errorWith({ order: { getStatus: () => 404 } }),
  errorWith({ name: 'CartError', data: BODY }),
  errorWith({ type: 'config_error' }),
  { type: 'error', error: new RangeError(NOTE) },
])('%s is no failed request (%#)', async (error) => {
  expect([(await resolveErrorMessage(error)).kind, isHttpError(error)]).toEqual(['other', false]);
});
