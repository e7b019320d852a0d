// Whatever the config and the options, a write of unknown outcome warns, and nothing of ours says to repeat it.
import axios from 'axios';
import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { createLazyResolver } from 'error-message-resolver/lazy';
import * as locales from 'error-message-resolver/locales';
import fc from 'fast-check';
import got from 'got';
import { ofetch } from 'ofetch';
import { beforeAll, expect, test } from 'vitest';
import { RUNS } from '../../support/arbitraries.js';
import { caught } from '../../support/errors.js';
import { hang, reset, useServer } from '../../support/server.js';

const server = useServer();
const CLIENTS = [
  (url) => axios.post(url, {}, { timeout: 400 }),
  (url) => ofetch(url, { method: 'PATCH', timeout: 400, retry: 0 }),
  (url) => got.post(url, { timeout: { request: 400 }, retry: { limit: 0 } }),
];
const REPLIES = [
  hang,
  reset,
  { status: 502, body: { error: 'internal_server_error', message: 'Upstream failed.' } },
  { status: 504, headers: { 'retry-after': '30', 'x-request-id': 'r' } },
  { status: 524, body: { code: 'busy', errors: { card: ['is invalid'] } } },
];
const errors = [];
beforeAll(async () => {
  const requests = CLIENTS.flatMap((send) =>
    REPLIES.map((reply) => caught(send(server.url(reply)))),
  );
  errors.push(...(await Promise.all(requests)));
});

const refusal = {
  config: {},
  request: {},
  response: { status: 409, headers: {}, data: 'That seat is gone.' },
};
const WRAPPINGS = [
  (error) => error,
  (cause) => new Error('Not saved', { cause }),
  (error) => new AggregateError([refusal, error]),
  (reason) => [
    { status: 'fulfilled', value: 1 },
    { status: 'rejected', reason },
  ],
];

const slot = fc.constantFrom(
  'Ours.',
  () => 'Ours.',
  async () => 'Ours.',
  () => null,
  () => JSON.parse('{'),
);
const some = (members) => fc.record(members, { requiredKeys: [] });
const config = some({
  default: slot,
  custom: slot,
  patterns: fc.constant([{ name: 'any', condition: /./, message: 'Ours.' }]),
  catalog: fc.constant({ en: { codes: { busy: ['Ours.', 'More.'] } } }),
  http: some({
    default: slot,
    network: slot,
    timeout: slot,
    custom: slot,
    status: some({ '5xx': slot }),
    errorData: some({ busy: slot }),
    serverText: fc.constantFrom('never', () => true),
  }),
}).map((data) => ErrorMessageConfig.from(data));
const options = some({
  locale: fc.constantFrom(...Object.values(locales)),
  fallback: fc.constantFrom('The fallback.', () => 'The fallback.'),
  isWrite: fc.constant(true),
});
const error = fc.nat().map((at) => errors[at % errors.length]);

function expectWarning({ main, additional, mayHaveSucceeded, action }, { messages } = locales.en) {
  const lines = [main, ...additional];
  expect([mayHaveSucceeded, action]).toEqual([true, 'check']);
  expect(lines.slice(0, 2)).toContain(messages.unconfirmed);
  const others = Object.values(messages).filter((text) => text !== messages.unconfirmed);
  const waitLine = new RegExp(`^${messages.wait.replace('{when}', '.+')}$`);
  expect([...others, 'The fallback.']).not.toContain(main);
  expect(additional.filter((line) => line !== messages.unconfirmed && waitLine.test(line))).toEqual(
    [],
  );
}

test('the warning is never lost or contradicted', { timeout: 0 }, () =>
  fc.assert(
    fc.asyncProperty(
      error,
      fc.constantFrom(...WRAPPINGS),
      config,
      options,
      async (thrown, wrap, given, all) =>
        expectWarning(await resolveErrorMessage(wrap(thrown), given, all), all.locale),
    ),
    RUNS,
  ),
);

// The stand-in does not look into batches.
test("nor by the lazy entry's stand-in", { timeout: 0 }, () => {
  const resolve = createLazyResolver(() => Promise.reject(new Error('gone')));
  return fc.assert(
    fc.asyncProperty(
      error,
      fc.constantFrom(...WRAPPINGS.slice(0, 2)),
      options,
      async (thrown, wrap, all) => expectWarning(await resolve(wrap(thrown), all), all.locale),
    ),
    RUNS,
  );
});
