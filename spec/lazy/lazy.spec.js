import axios from 'axios';
import {
  createErrorResolver,
  ErrorMessageConfig,
  resolveErrorMessage,
} from 'error-message-resolver';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { de, en, lt } from 'error-message-resolver/locales';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { abortSoon, answered, caught, useAxios } from '../support/errors.js';
import { hang, reset } from '../support/server.js';

const { server, fail } = useAxios();
const TAKEN = answered(409, { message: 'That name is taken.' });
const loaded = async () => ({ default: createErrorResolver() });
const missing = () => Promise.reject(new Error('The chunk is gone.'));
const STATUSES = Array.from({ length: 200 }, (_, at) => 400 + at);
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('loads on first use and once, and passes its options on', async () => {
  const load = vi.fn(loaded);
  const explain = createLazyResolver(load, { locale: lt });
  expect(load).not.toHaveBeenCalled();
  expect((await explain(TAKEN)).main).toBe('That name is taken.');
  expect((await explain(null)).main).toBe(lt.messages.unknown);
  expect((await explain(null, { locale: de })).main).toBe(de.messages.unknown);
  expect((await explain(null, 'Not saved.')).main).toBe('Not saved.');
  expect(load).toHaveBeenCalledOnce();
});

test.each([undefined, lt])(
  'with no module, it answers as the resolver does without a body (%#)',
  async (locale) => {
    const explain = createLazyResolver(() => JSON.parse('{'), { locale });
    for (const error of [
      ...STATUSES.map((status) => answered(status)),
      await caught(axios.post(server.url({ status: 502 }))),
      await caught(axios.post(server.url({ status: 524 }))),
      await fail(hang, { timeout: 20 }),
      await fail(hang, { signal: abortSoon() }),
      await caught(axios.post(server.url(reset))),
      await caught(fetch(server.refused)),
      new TypeError('Importing a module script failed.'),
      new Error('A bug.'),
    ]) {
      expect(await explain(error)).toEqual(await resolveErrorMessage(error, { locale }));
    }
  },
);

test('a module that hangs costs two seconds, and is tried again', async () => {
  vi.useFakeTimers();
  const load = vi.fn(loaded).mockImplementationOnce(() => new Promise(() => {}));
  const explain = createLazyResolver(load);
  const first = explain(TAKEN);
  await vi.advanceTimersByTimeAsync(2000);
  expect((await first).rule).toBe('builtIn');
  expect((await explain(TAKEN)).rule).toBe('description');
});

test.each([async () => ({}), async () => ({ default: () => JSON.parse('{') })])(
  'a module that is no resolver is no second error (%#)',
  async (load) => {
    expect((await createLazyResolver(load)(TAKEN)).status).toBe(409);
  },
);

test('with no module, it heeds the signal and isWrite as the resolver does', async () => {
  const explain = createLazyResolver(missing);
  const page = server.url({ status: 200, body: '<html>' });
  const send = async (signal) => [await caught(fetch(server.url(hang), { signal })), signal];
  const facts = [];
  for (const [error, signal] of [
    await send(abortSoon('left the page')),
    await send(AbortSignal.timeout(20)),
    [await fail({ status: 404 }), AbortSignal.abort()],
    [await caught(fetch(page).then((response) => response.json()))],
  ]) {
    const message = await explain(error, { signal, isWrite: true });
    expect(message).toEqual(await resolveErrorMessage(error, { signal, isWrite: true }));
    facts.push([message.kind, message.action]);
  }
  expect(facts).toEqual([
    ['cancelled', null],
    ['timeout', 'check'],
    ['http', null],
    ['other', 'check'],
  ]);
});

test.each([
  [201, 'unconfirmed'],
  [207, 'partly_done'],
])('with no module, a write that got a %i is not to be repeated', async (status, key) => {
  const response = await fetch(server.url({ status, body: '<p>Done</p>' }), { method: 'POST' });
  expect(await createLazyResolver(missing)(response, { isWrite: true })).toMatchObject({
    main: en.messages[key],
    action: 'check',
  });
});

test.each([
  [504, 'POST', true],
  [504, 'GET', false],
  [409, 'POST', false],
])(
  "with no module, an in-house client's %i on a %s may have succeeded: %s",
  async (status, method, expected) => {
    const error = Object.assign(new Error('Failed'), { status, method, url: '/orders' });
    expect((await createLazyResolver(missing)(error)).mayHaveSucceeded).toBe(expected);
  },
);

test("with no module, it keeps its locale, and a call's own wins", async () => {
  const explain = createLazyResolver(missing, { locale: lt });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const given of [{ locale: undefined }, { isWrite: true }, proxy]) {
    expect((await explain(TAKEN, given)).main).toBe(lt.messages.conflict);
  }
  expect((await explain(TAKEN, { locale: de })).main).toBe(de.messages.conflict);
});

test('with no module, the warning follows the text of a locale that lacks it', async () => {
  const locale = { code: 'lt', messages: { network_error: 'Nėra ryšio.' } };
  const error = await caught(axios.post(server.url(reset)));
  const message = await createLazyResolver(missing, { locale })(error);
  expect([message.main, ...message.additional]).toEqual(['Nėra ryšio.', en.messages.unconfirmed]);
  expect(message).toEqual(await resolveErrorMessage(error, { locale }));
});

test('with no module, a message that was resolved before stays as it is', async () => {
  const message = await resolveErrorMessage(TAKEN);
  expect(await createLazyResolver(missing)(message.toJSON())).toEqual(message);
});

test('with no module, the fallback is used wherever the resolver would use it', async () => {
  const explain = createLazyResolver(missing);
  const errors = [
    ...STATUSES.map((status) => answered(status)),
    await caught(axios.post(server.url({ status: 504 }))),
    await caught(fetch(server.refused)),
    new Error('A bug.'),
  ];
  for (const fallback of ['Not saved.', async () => 'Not saved.', () => JSON.parse('{')]) {
    for (const error of errors)
      expect(await explain(error, fallback)).toEqual(
        await resolveErrorMessage(error, { fallback }),
      );
  }
});

test('a module that fails to load is reported, to the console unless there is a listener', async () => {
  const typo = async () => ({
    default: createErrorResolver(ErrorMessageConfig.from({ catalgo: {} })),
  });
  await createLazyResolver(typo)(TAKEN);
  expect(console.error.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringContaining('catalgo') })],
  ]);

  const onError = vi.fn(() => Promise.reject(new Error('The listener fails too.')));
  expect((await createLazyResolver(async () => ({}), undefined, { onError })(TAKEN)).status).toBe(
    409,
  );
  expect(onError.mock.calls[0][0].message).toMatch(/default export/);
  expect(console.error).toHaveBeenCalledOnce();
});

test('a message that was resolved before does not wait for the module', async () => {
  vi.useFakeTimers();
  const message = await resolveErrorMessage(TAKEN);
  const explain = createLazyResolver(() => new Promise(() => {}));
  expect(await explain(message)).toBe(message);
  expect(await explain(message.toJSON())).toEqual(message);
});

test.each([
  [{ request: { status: 0 } }, 'network'],
  [{ name: 'HttpErrorResponse', status: 0, statusText: 'Unknown Error' }, 'network'],
  [{ status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' }, 'network'],
  [{ status: 'TIMEOUT_ERROR', error: 'TimeoutError: signal timed out' }, 'timeout'],
  [{ status: 'PENDING', error: 'The order is not ready.' }, 'other'],
  [Object.assign(new Error('The job ended.'), { status: 0 }), 'other'],
])('with no module, %j is of the kind %s', async (error, kind) => {
  expect((await createLazyResolver(missing)(error)).kind).toBe(kind);
});
