import axios from 'axios';
import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import { describe, expect, test, vi } from 'vitest';
import { abortSoon, caught, useAxios } from '../../support/errors.js';
import { hang } from '../../support/server.js';

const { server, fail, resolve } = useAxios();

describe('the order of steps for an answered request', () => {
  // Each entry makes its own step apply. Maintenance needs a 503, whose other texts need a predicate.
  const STEPS = {
    custom: ({ http }) => (http.custom = 'Text of custom'),
    maintenance: ({ body }) =>
      Object.assign(body, { error: 'maintenance', messages: ['Text of maintenance'] }),
    code: ({ http, body }) => (
      (body.errorKey = 'my_code'),
      (http.errorData = { my_code: 'Text of code' })
    ),
    pattern: (setup) => (
      (setup.body.note = 'needle'),
      (setup.patterns = [{ name: 'a', condition: 'needle', message: 'Text of pattern' }])
    ),
    rateLimit: ({ http, body }) => (
      (body.code = 'rate_limit_exceeded'),
      (http.tooManyRequests = 'Text of rateLimit')
    ),
    status: ({ http }) => (http.status = { 503: 'Text of status' }),
    validation: ({ body }) => (body.errors = [{ message: 'Text of validation' }]),
    description: ({ body }) => (body.error_description = 'Text of description'),
    knownCode: ({ body }) => (body.type = 'invalid_parameters'),
    default: ({ http }) => (http.default = 'Text of default'),
    builtIn: () => {},
  };
  const BUILT_IN = { knownCode: en.messages.invalid_parameters, builtIn: en.messages.unavailable };
  const rules = Object.keys(STEPS);

  test.each(rules.flatMap((first, at) => rules.slice(at).map((second) => [first, second])))(
    '%s is not outranked by %s',
    async (first, second) => {
      const setup = { http: { serverText: () => true }, body: {} };
      STEPS[first](setup);
      STEPS[second](setup);
      const message = await resolve(
        { status: 503, body: setup.body },
        { http: setup.http, patterns: setup.patterns },
      );
      expect([message.rule, message.main]).toEqual([first, BUILT_IN[first] ?? `Text of ${first}`]);
    },
  );
});

describe('a request with no answer', () => {
  const errors = {
    cancelled: () => fail(hang, { signal: abortSoon() }),
    timeout: () => fail(hang, { timeout: 30 }),
    network: () => caught(axios.get(server.refused)),
  };

  test.each([
    ['cancelled', { cancelled: 'C', network: 'N' }, 'C'],
    ['cancelled', { timeout: 'T', network: 'N' }, en.messages.cancelled],
    ['timeout', { timeout: 'T', network: 'N' }, 'T'],
    ['timeout', { timeout: () => null, network: 'N' }, 'N'],
    ['timeout', {}, en.messages.timeout],
    [
      'network',
      {
        network: (response) => `N ${response.getStatus()} ${JSON.stringify(response.getHeaders())}`,
      },
      'N null {}',
    ],
    ['network', { timeout: 'T' }, en.messages.network_error],
  ])('%s with %j', async (kind, slots, main) => {
    const config = ErrorMessageConfig.from({ http: { custom: 'no', default: 'no', ...slots } });
    expect(
      await resolveErrorMessage(await errors[kind](), config, { fallback: 'no' }),
    ).toMatchObject({ kind, rule: kind, main });
  });
});

describe('an error that is no failed request', () => {
  const patterns = [{ name: 'a', condition: 'secret', message: 'P' }];
  const http = { custom: 'no', default: 'no' };

  test.each([
    [{ custom: (error) => `C ${error.name}`, patterns, default: 'D' }, 'F', 'custom', 'C Error'],
    [{ patterns, default: 'D' }, 'F', 'pattern', 'P'],
    [{ default: 'D' }, 'F', 'default', 'F'],
    [{ default: 'D' }, undefined, 'default', 'D'],
    [{}, undefined, 'builtIn', en.messages.unknown],
  ])('%#', async (data, fallback, rule, main) => {
    const message = await resolveErrorMessage(
      new Error('A secret.'),
      ErrorMessageConfig.from({ ...data, http }),
      { fallback },
    );
    expect(message).toMatchObject({ kind: 'other', rule, main, status: null, retryable: false });
  });
});

test("the fallback comes before the HTTP default, and the top config's slots are not asked", async () => {
  const top = { custom: 'no', default: 'no' };
  expect(
    (await resolve({ status: 400 }, { ...top, http: { default: 'D' } }, { fallback: 'F' })).main,
  ).toBe('F');
  expect((await resolve({ status: 400 }, top)).rule).toBe('builtIn');
});

test('data.error comes before other codes, and may be a number', async () => {
  const http = { errorData: { 400: 'Number', a: 'A', b: 'B', Sorry: 'Word' } };
  const main = async (body) => (await resolve({ status: 400, body }, { http })).main;
  expect(await main({ code: 'b', error: 'a' })).toBe('A');
  expect(await main({ code: 'b', error: 'other' })).toBe('B');
  expect(await main({ code: 'b', error: 400 })).toBe('Number');
  expect(await main({ error: 'Sorry' })).toBe('Word');
});

test.each(['constructor', '__proto__', 'toString'])(
  'the code %s finds no inherited key',
  async (error) => {
    expect(
      (await resolve({ status: 400, body: { error } }, { http: { errorData: { a: 'A' } } })).rule,
    ).toBe('builtIn');
  },
);

test('an exact status comes before its class', async () => {
  const http = { status: { 502: 'Exact', 503: () => null, '5xx': 'Class' } };
  const mains = await Promise.all(
    [502, 503, 500].map(async (status) => (await resolve({ status }, { http })).main),
  );
  expect(mains).toEqual(['Exact', 'Class', 'Class']);
});

test('a 403 is a rate limit only with its quota used up', async () => {
  const ruleWith = async (left) =>
    (
      await resolve(
        { status: 403, headers: { 'x-ratelimit-remaining': left } },
        { http: { tooManyRequests: 'Slow' } },
      )
    ).rule;
  expect([await ruleWith('0'), await ruleWith('1')]).toEqual(['rateLimit', 'builtIn']);
});

test.each(['invalid_request', 'invalid_parameters', 'forbidden', 'internal_server_error'])(
  'the known code %s',
  async (error) => {
    expect(await resolve({ status: 400, body: { error } })).toMatchObject({
      rule: 'knownCode',
      main: en.messages[error],
      code: error,
    });
  },
);

test.each([
  [413, 'invalid_request', 'too_large'],
  [404, 'invalid_request', 'not_found'],
  [503, 'internal_server_error', 'unavailable'],
  [409, 'invalid_parameters', 'invalid_parameters'],
])('a %i with the code %s reads as %s', async (status, error, key) => {
  expect((await resolve({ status, body: { error } })).main).toBe(en.messages[key]);
});

test.each([
  [400, 'invalid_request', false],
  [401, 'unauthorized', false],
  [404, 'not_found', false],
  [408, 'timeout', true],
  [418, 'invalid_request', false],
  [425, 'unavailable', true],
  [429, 'too_many_requests', true],
  [500, 'internal_server_error', false],
  [503, 'unavailable', true],
  [504, 'timeout', true],
  [599, 'internal_server_error', false],
])('the built-in text for %i', async (status, key, retryable) => {
  expect(await resolve({ status })).toMatchObject({ main: en.messages[key], retryable });
});

describe('slots', () => {
  const boom = new Error('boom');

  test.each([
    ['a string', 'Hello'],
    ['a promise', Promise.resolve('Hello')],
    ['a function', () => 'Hello'],
    ['an async function', async () => 'Hello'],
  ])('may be %s', async (_, custom) => {
    expect((await resolve({ status: 400 }, { http: { custom } })).main).toBe('Hello');
  });

  test.each([
    ['', 0],
    [() => '  ', 0],
    [() => 5, 0],
    [async () => ({}), 0],
    [
      () => {
        throw boom;
      },
      1,
    ],
    [() => Promise.reject(boom), 1],
  ])('that yield no text are skipped (%#)', async (custom, problems) => {
    const onError = vi.fn();
    expect(
      (await resolve({ status: 400 }, { onError, http: { custom, default: 'Next' } })).main,
    ).toBe('Next');
    expect(onError.mock.calls).toEqual(
      Array(problems).fill([
        expect.objectContaining({ type: 'slot', source: 'custom', cause: boom }),
      ]),
    );
  });

  test('get the response, the wait as a Duration and the context', async () => {
    const tooManyRequests = vi.fn((_, wait) => `Wait ${wait.humanize()}.`);
    const error = await fail({ status: 429, headers: { 'Retry-After': '120' }, body: { a: 1 } });
    const message = await resolveErrorMessage(
      error,
      ErrorMessageConfig.from({ http: { tooManyRequests } }),
    );
    const [response, wait, context] = tooManyRequests.mock.calls[0];

    expect(message).toMatchObject({ main: 'Wait 2 minutes.', additional: [], waitSeconds: 120 });
    expect([
      response.getStatus(),
      response.getData(),
      response.getHeaders()['retry-after'],
    ]).toEqual([429, { a: 1 }, '120']);
    expect([wait.asSeconds(), wait.minutes()]).toEqual([120, 2]);
    expect([context.error, context.locale.code]).toEqual([error, 'en']);
  });

  test('that must be waited for are skipped by the sync entry', async () => {
    const http = {
      custom: () => Promise.reject(boom),
      status: { 400: Promise.resolve('Later') },
      default: 'Now',
    };
    expect(
      resolveErrorMessageSync(await fail({ status: 400 }), ErrorMessageConfig.from({ http })).main,
    ).toBe('Now');
  });
});

test('onResolve hears of each message, and listeners that fail change nothing', async () => {
  const onResolve = vi.fn(() => Promise.reject(new Error('log is down')));
  const onError = vi.fn(() => JSON.parse('{'));
  const message = await resolveErrorMessage(
    'oops',
    ErrorMessageConfig.from({ default: 'D', onResolve, onError }),
  );
  expect(message.main).toBe('D');
  expect(onResolve.mock.calls).toEqual([[message, 'oops']]);
  expect(onError.mock.calls[0][0].source).toBe('onResolve');
});
