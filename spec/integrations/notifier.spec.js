import {
  createErrorNotifier,
  createErrorResolver,
  ErrorMessageConfig,
} from 'error-message-resolver';
import * as lazy from 'error-message-resolver/lazy';
import { en } from 'error-message-resolver/locales';
import { afterEach, expect, test, vi } from 'vitest';
import { abortSoon, answered, useAxios } from '../support/errors.js';
import { hang } from '../support/server.js';

const { fail } = useAxios();
afterEach(() => vi.useRealTimers());

function listening(settings, resolver = createErrorResolver()) {
  const shown = [];
  const notify = createErrorNotifier(resolver, ({ main }) => shown.push(main), settings);
  return { notify, shown };
}

test('gives the listener the message and the error, and passes options on', async () => {
  const onMessage = vi.fn();
  const error = await fail({ status: 404 });
  const message = await createErrorNotifier(createErrorResolver(), onMessage)(error, {
    fallback: 'No orders.',
  });
  expect([message.main, onMessage.mock.calls]).toEqual(['No orders.', [[message, error]]]);
});

test('the same text is a repeat for three seconds, however often it comes', async () => {
  vi.useFakeTimers();
  const { notify, shown } = listening();
  for (const [wait, status] of [
    [0, 404],
    [2000, 404],
    [0, 410],
    [1000, 404],
  ]) {
    vi.advanceTimersByTime(wait);
    await notify(answered(status));
  }
  expect(shown).toEqual([en.messages.not_found, en.messages.gone, en.messages.not_found]);
});

test('one error object is shown once, even to handlers that get it together', async () => {
  const { notify, shown } = listening({ dedupeMs: 0 });
  const error = answered(404);
  await Promise.all([notify(error), notify(error)]);
  expect((await notify(error)).status).toBe(404);
  await notify('thrown text');
  await notify('thrown text');
  expect(shown).toEqual([en.messages.not_found, en.messages.unknown, en.messages.unknown]);
});

test('a silent error stays silent further up, and does not hold back another', async () => {
  const { notify, shown } = listening();
  const error = answered(404);
  await notify(error, { silent: true });
  await notify(error);
  await notify(await fail(hang, { signal: abortSoon() }));
  expect(shown).toEqual([]);
  await notify(answered(404));
  expect(shown).toHaveLength(1);
});

test('a cache key in the place of options is not shown', async () => {
  expect((await listening().notify(answered(404), '/api/orders')).main).toBe(en.messages.not_found);
});

test.each([() => JSON.parse('{'), async () => JSON.parse('{')])(
  'it does not reject for a listener or a resolver that fails (%#)',
  async (broken) => {
    expect((await createErrorNotifier(createErrorResolver(), broken)(answered(404))).status).toBe(
      404,
    );
    const { notify, shown } = listening({}, broken);
    await notify(answered(404));
    expect(shown).toEqual([en.messages.unknown]);
  },
);

test('the lazy entry has it too', () => {
  expect(lazy.createErrorNotifier).toBe(createErrorNotifier);
});

test("an unconfirmed write's warning is no repeat of a failed read", async () => {
  const config = ErrorMessageConfig.from({ http: { status: { 504: 'No answer.' } } });
  const warnings = [];
  const notify = createErrorNotifier(createErrorResolver(config), ({ additional }) =>
    warnings.push(additional),
  );
  for (const isWrite of [false, true, true]) await notify(await fail({ status: 504 }), { isWrite });
  expect(warnings).toEqual([[], [en.messages.unconfirmed]]);
});
