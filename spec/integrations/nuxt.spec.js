import {
  ErrorMessage,
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { toNuxtError } from 'error-message-resolver/nuxt';
import { createApp, createError, eventHandler, toNodeListener } from 'h3';
import { HTTPError } from 'h3-2';
import { ofetch } from 'ofetch';
import { expect, test } from 'vitest';
import { answered, caught } from '../support/errors.js';
import { useServer } from '../support/server.js';

const server = useServer();
const config = ErrorMessageConfig.from({ http: { status: { 500: 'Our own words.' } } });

test.each([
  [422, answered(422, { errors: { a: ['Too short.'], b: ['Too long.'] } })],
  [500, answered(500, '', { 'x-request-id': 'r', 'retry-after': '5' })],
  [503, new TypeError('fetch failed')],
  [504, new DOMException('', 'TimeoutError')],
  [500, new Error('A bug.')],
])('a %i resolves to the same message after any trip', async (status, error) => {
  const message = await resolveErrorMessage(error, config);
  const input = toNuxtError(message);
  const url = server.url(toNodeListener(createApp().use(eventHandler(() => createError(input)))));
  const made = [createError(input), new HTTPError(input)];
  const copies = made.map((value) => JSON.parse(JSON.stringify(value)));
  const overTheWire = await caught(ofetch(url, { retry: 0 }));
  const trips = [
    input,
    ...made,
    ...copies,
    ...copies.map(createError),
    createError({ ...input, data: JSON.stringify(input.data) }),
    overTheWire,
    createError(overTheWire),
  ];

  expect([made[0].statusCode, made[1].status, overTheWire.status]).toEqual([
    status,
    status,
    status,
  ]);
  for (const trip of trips) expect(resolveErrorMessageSync(trip)).toEqual(message);
});

test('a resolved message from a server goes through the filter and the policy', () => {
  const sent = (main, policy) => {
    const { data } = toNuxtError(new ErrorMessage(main));
    return resolveErrorMessageSync(
      answered(500, { data }),
      ErrorMessageConfig.from({ http: { serverText: policy } }),
    ).rule;
  };
  expect([sent('Try later.'), sent('<p>Try later.</p>'), sent('Try later.', 'never')]).toEqual([
    'custom',
    'builtIn',
    'builtIn',
  ]);
});

test("the app's own wrapped message is kept whatever the policy", () => {
  const error = createError(toNuxtError(new ErrorMessage('See /help/orders.')));
  expect(
    resolveErrorMessageSync(error, ErrorMessageConfig.from({ http: { serverText: 'never' } })).main,
  ).toBe('See /help/orders.');
});

test('each member of a message that came over the wire is checked', () => {
  const sent = (members) => {
    const json = { ...new ErrorMessage('Try later.').toJSON(), ...members };
    const error = answered(500, { resolvedErrorMessage: json });
    return resolveErrorMessageSync(Object.assign(error, { message: json.main }));
  };
  const path = 'at /srv/app/db.js:10';

  expect(sent({ main: 'It is gone.\nCall us.' }).main).toBe('It is gone. Call us.');
  expect(sent({ status: 'x', waitSeconds: 'soon' })).toMatchObject({
    status: null,
    waitSeconds: null,
  });
  for (const key of ['main', 'kind', 'rule', 'code', 'reference', 'status']) {
    expect(JSON.stringify(sent({ [key]: path }))).not.toContain('/srv');
  }
  for (const members of [
    { additional: [path] },
    { fields: { a: [path] } },
    { fields: { '/srv/app/db.js': ['Too short.'] } },
    { parameters: [{ at: path }] },
  ]) {
    expect(JSON.stringify(sent(members))).not.toContain('/srv');
  }
});

test("createError's own message stands before the reply that caused it", async () => {
  const cause = await caught(
    ofetch(server.url({ status: 404, body: { message: 'Theirs here.' } })),
  );
  const mainOf = (input) => resolveErrorMessageSync(createError({ ...input, cause })).main;
  expect(mainOf({ statusCode: 404, message: 'Ours here.' })).toBe('Ours here.');
  expect(mainOf(toNuxtError(new ErrorMessage('Resolved.')))).toBe('Resolved.');
  expect(mainOf({ statusCode: 404 })).toBe('Theirs here.');
});
