import axios from 'axios';
import { createErrorResolver, resolveErrorMessage } from 'error-message-resolver';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { de, lt } from 'error-message-resolver/locales';
import { afterEach, expect, test, vi } from 'vitest';
import { abortSoon, answered, caught, useAxios } from '../support/errors.js';
import { hang, reset } from '../support/server.js';

const { server, fail } = useAxios();
const TAKEN = answered(409, { message: 'That name is taken.' });
const loaded = async () => ({ default: createErrorResolver() });
afterEach(() => vi.useRealTimers());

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
      await fail({ status: 404 }),
      await fail({ status: 503 }),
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
