import { expect, test, vi } from 'vitest';
import { useAxios } from '../../support/errors.js';

const { resolve } = useAxios();
const date = 'Sun, 06 Nov 2022 08:49:00 GMT';
const epoch = Date.parse(date) / 1000;
const waitOf = async (headers, status = 429, body = undefined) =>
  (await resolve({ status, body, headers: { date, ...headers } })).waitSeconds;

test.each([
  [{ 'gf-wait-for': '12' }, 12],
  [{ 'retry-after-ms': '1500' }, 1.5],
  [{ 'retry-after': '0' }, 0],
  [{ 'retry-after': 'Sun, 06 Nov 2022 08:49:37 GMT' }, 37],
  [{ 'retry-after': 'Sunday, 06-Nov-22 08:49:37 GMT' }, 37],
  [{ 'retry-after': 'Sun Nov  6 08:49:37 2022' }, 37],
  [{ 'retry-after': 'Sat, 05 Nov 2022 08:49:37 GMT' }, 0],
  [{ 'retry-after': 'Sun, 06 Nov 2022 10:19:37 +0130' }, 37],
  [{ 'retry-after': 'Sun, 06 Nox 2022 08:49:37 GMT' }, null],
  [{ 'retry-after': '2022-11-06T03:50:00.000-05:00' }, 60],
  [{ 'retry-after': '2022-11-06 08:50' }, 60],
  [{ 'x-retry-after': '45' }, 45],
  [{ 'x-retry-after': '45', 'retry-after': '5' }, 5],
  [{ 'ratelimit-reset': '9' }, 9],
  [{ ratelimit: 'limit=5, remaining=0, reset=8' }, 8],
  [{ ratelimit: '"minute";r=0;t=20, "hour";r=0;t=900, "day";r=7;t=80000' }, 900],
  [{ 'x-ratelimit-reset': `${epoch + 60}` }, 60],
  [{ 'x-rate-limit-reset': `${(epoch + 60) * 1000}` }, 60],
  [{ 'x-ratelimit-reset': '2022-11-06T08:50:00Z' }, 60],
  [{ 'x-ratelimit-reset': `${epoch + 60}`, 'x-ratelimit-reset-after': '2.5' }, 2.5],
  [{ 'x-ratelimit-reset-tokens': '1m30s' }, 90],
  [{ ratelimit: '"burst";a=3;w=1, "hour";a=0;w=700' }, 700],
  [{ 'x-ratelimit-clientremaining': '0', 'x-ratelimit-clientreset': '40' }, 40],
  ...['soon', '-5', '1e9', 'NaN', '', 'May 5', '9'.repeat(30)].map((text) => [
    { 'retry-after': text },
    null,
  ]),
])('%j waits %s', async (headers, seconds) => {
  expect(await waitOf(headers)).toBe(seconds);
});

test('each source gives way only to those before it', async () => {
  const headers = {
    'gf-wait-for': '2',
    'retry-after-ms': '3000',
    'retry-after': '4',
    'x-ratelimit-reset': '6',
  };
  const body = { retry_after: 5, error_properties: { wait_for: 1 } };
  const sources = [
    [body, 'error_properties'],
    [headers, 'gf-wait-for'],
    [headers, 'retry-after-ms'],
    [headers, 'retry-after'],
    [body, 'retry_after'],
    [headers, 'x-ratelimit-reset'],
  ];
  for (const [at, [holder, key]] of sources.entries()) {
    expect(await waitOf(headers, 429, body)).toBe(at + 1);
    delete holder[key];
  }
});

test('reset headers count only on a rate-limit refusal', async () => {
  const quota = (left) => ({ 'x-ratelimit-remaining': left, 'x-ratelimit-reset': '30' });
  expect(await waitOf(quota('0'), 404)).toBe(null);
  expect(await waitOf(quota('4'), 403)).toBe(null);
  expect(await waitOf(quota('0'), 403)).toBe(30);
});

test('with no Date header, a time counts from the now option', async () => {
  const reply = (_, response) =>
    Object.assign(response, { sendDate: false }).writeHead(503, { 'retry-after': date }).end();
  expect((await resolve(reply, null, { now: (epoch - 45) * 1000 })).waitSeconds).toBe(45);
});

test.each([
  'Sun, 06 Nov 2022 08:49:37 GMT',
  'Sunday, 06-Nov-22 08:49:37 GMT',
  'Sun Nov  6 08:49:37 2022',
])("%s is read without the engine's parser", async (time) => {
  const parse = vi.spyOn(Date, 'parse').mockReturnValue(NaN);
  const seconds = await waitOf({ 'retry-after': time }).finally(() => parse.mockRestore());
  expect(seconds).toBe(37);
});
