import axios from 'axios';
import {
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessage,
  UserError,
} from 'error-message-resolver';
import { captureError } from 'error-message-resolver/debug';
import { describe, expect, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { CLIENTS } from '../support/clients.js';
import { useCommand } from '../support/command.js';
import { abortSoon, answered, caught } from '../support/errors.js';
import { loadRecipe } from '../support/recipes.js';
import { hang, reset, useServer } from '../support/server.js';

const server = useServer();
const cli = useCommand();

/** Captures each error, previews the log, and expects what the app's users would have read. */
async function expectSameMessages(errors, data = {}, options) {
  const captures = await Promise.all(errors.map((error) => captureError(error, options)));
  const log = captures
    .map((capture, at) => JSON.stringify({ ...capture, url: `/${at}` }))
    .join('\n');
  const rows = cli.json('preview a.jsonl --config c.json', { 'a.jsonl': log, 'c.json': data });
  const config = ErrorMessageConfig.from(data);
  const messages = await Promise.all(
    errors.map((error) => resolveErrorMessage(error, config, options)),
  );
  expect(rows.map(({ message }) => message)).toEqual(messages.map((message) => message.toJSON()));
}

describe('a capture gives the same message as its error', () => {
  test.each(Object.entries(CLIENTS))('%s', async (_, request) => {
    const calls = [
      [server.url({ status: 409, body: { code: 'no_seat', message: 'That seat is gone.' } }), {}],
      [server.url({ status: 429, headers: { 'retry-after': '120' } }), {}],
      [server.url({ status: 502, headers: { 'x-request-id': 'req-1' }, body: '<h1>Bad</h1>' }), {}],
      [server.url({ status: 200, body: { errors: [{ message: 'That table is booked.' }] } }), {}],
      [server.refused, {}],
      [server.url(hang), { timeout: 50 }],
      [server.url(hang), { signal: abortSoon() }],
    ];
    const results = await Promise.allSettled(calls.map((call) => request(...call)));
    await expectSameMessages(results.flatMap(({ reason }) => reason ?? []));
  });

  test("every backend's body", () =>
    expectSameMessages(
      BACKENDS.map(({ status, body, headers }) => answered(status, body, headers)),
    ));

  test('a write that was lost, never sent, or safe to repeat', async () => {
    const keyed = { headers: { 'Idempotency-Key': 'a' } };
    const posts = [
      [server.url(reset)],
      [server.refused],
      [server.url(reset), {}, keyed],
      [server.url({ status: 504 })],
    ];
    await expectSameMessages(await Promise.all(posts.map((post) => caught(axios.post(...post)))));
    const lost = await caught(fetch(server.url(reset), { method: 'POST' }));
    await expectSameMessages([lost], {}, { isWrite: true });
  });

  test('a message about a password', () =>
    expectSameMessages(
      [
        {
          errors: { password: ['is too short (minimum is 8 characters)'], token: ['Expired link'] },
        },
        { password: ['Choose a longer one.'], pin: ['数字を入力してください。'] },
        { errors: { password: { message: 'Choose a longer one.', value: 'abc' } } },
        { errors: [{ field: 'password', message: 'Choose a longer one.', rejectedValue: 'abc' }] },
      ].map((body) => answered(422, body)),
    ));

  test('anything else that is thrown', () =>
    expectSameMessages(
      [
        new UserError('Choose a file first.', { field: 'file', action: 'retry' }),
        new UserError('Too many.', { code: 'too_many', params: { max: 3 } }),
        Object.assign(new Error('Full'), { code: 'too_many', max: 5 }),
        Object.assign(new Error('Masked'), { digest: '4711' }),
        Object.assign(new Error('5 NOT_FOUND: No such lamp.'), {
          code: 5,
          details: 'No such lamp.',
          metadata: {},
        }),
        new TypeError('Failed to fetch dynamically imported module: https://shop.example/a.js'),
        new DOMException('Full', 'QuotaExceededError'),
        new RangeError('A bug'),
        new ErrorMessage('Ours.', ['Twice.']),
        'a string',
        null,
        undefined,
      ],
      { catalog: { en: { codes: { too_many: 'At most {max}.' } } } },
    ));
});

test('a capture holds the request and the reply, and no credential of either', async () => {
  const url = server.url({
    status: 403,
    headers: {
      'set-cookie': 'a=is not',
      'x-auth-token': 'T4410p',
      location: '/in?next=N7730',
      'x-request-id': 'req-1',
    },
    body: { message: 'H3307z, Q8841x and B6650! do not match.' },
  });
  const error = await caught(
    axios.post(
      `${url.replace('//', '//sam:Pw7781@')}?api_key=Q8841x#top`,
      { password: 'B6650!' },
      { headers: { 'X-Api-Key': 'H3307z' } },
    ),
  );
  const capture = await captureError(error);
  expect(capture).toMatchObject({
    method: 'POST',
    url,
    status: 403,
    headers: { location: '/in', 'x-request-id': 'req-1' },
    body: { message: '[redacted], [redacted] and [redacted] do not match.' },
  });
  expect(JSON.stringify(capture)).not.toMatch(/cookie|auth|sam|Pw7781/i);
});

const bodyOf = async (body) => (await captureError(answered(400, body))).body;

test.each([
  [{ input: { password: 'my hunter is old.' } }],
  [{ user: [{ accessToken: 'this-is-a-hunter', newPin: 4711, password_confirmation: 'hunter' }] }],
  [{ credentials: { name: 'hunter' } }],
  [{ detail: [{ loc: ['body', 'password'], msg: 'Too short', input: 'hunter' }] }],
  [{ errors: { password: { value: 'hunter2', message: '"hunter2" is too short.' } } }],
  [{ raw: '{"client_secret":"hunter"}' }],
  ['user=sam&password=hunter'],
  ['<error><token>hunter</token></error>'],
  ['<input name="csrf_token" value="hunter">'],
  ['Cookie: theme=dark; a=hunter\nAuthorization: Bearer hunter2abc'],
  ['Bad key sk_live_hunter2abc, or eyJhunter.abc.def, for redis://app:hunter@cache'],
])('a secret in a body is replaced: %j', async (body) => {
  const captured = JSON.stringify(await bodyOf(body));
  expect(captured).toContain('[redacted]');
  expect(captured).not.toMatch(/hunter|4711/);
});

test.each([
  [{ max_tokens: 4096, min_password_length: 8, token_type: 'bearer', bypass: 'a1', spin: 'b2' }],
  [{ code: 'invalid_token', message: 'Password: use 8 characters. Forgot it? Reset it.' }],
  [{ errors: { password: ['too_short'] }, message: 'The Basic plan has no bearer bonds.' }],
])('ordinary data stays: %j', async (body) => expect(await bodyOf(body)).toEqual(body));

test('it never rejects, gives plain JSON, and leaves a Response unread', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(await captureError(proxy)).toMatchObject({ status: 0, kind: 'other' });
  const body = { big: 1n, day: new Date(0) };
  expect(await bodyOf(Object.assign(body, { self: body }))).toEqual({
    big: '1',
    day: '1970-01-01T00:00:00.000Z',
  });

  const shared = ['Fill this in.'];
  expect(await bodyOf({ a: shared, b: shared })).toEqual({ a: shared, b: shared });

  const response = await fetch(server.url({ status: 409, body: { code: 'a_a' } }));
  expect((await captureError(response)).body).toEqual(await response.json());
});

test("the manual's recipe logs an error with two gaps once", async () => {
  const [config, log] = [ErrorMessageConfig.from({ catalog: {} }), vi.fn()];
  (await loadRecipe('preview', 'Capture real failures'))({ config, console: { warn: log } });
  await resolveErrorMessage(
    answered(400, { code: 'a_a', message: 'SELECT id FROM seats' }),
    config,
  );
  await vi.waitFor(() => expect(log).toHaveBeenCalled());
  expect(log.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { status: 400, body: { code: 'a_a' } },
  ]);
});
