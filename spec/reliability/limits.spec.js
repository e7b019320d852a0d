import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { answered } from '../support/errors.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('in a process with a 512 MB heap', () => {
  const headers = { 'x-request-id': 'r' };
  const streaming = (write) => (_, response) => write(response.writeHead(400, headers));
  const endless = streaming((response) =>
    new Readable({
      read() {
        this.push('word '.repeat(4096));
      },
    }).pipe(response),
  );
  const stalled = streaming((response) => response.write('This sentence is not fin'));
  const deep = {
    status: 400,
    headers,
    body: `${'{"error":'.repeat(100_000)}"Too deep."${'}'.repeat(100_000)}`,
  };
  const huge = streaming((response) => response.end('word '.repeat(8_000_000)));
  let folder;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'limits-'));
    await build({
      entryPoints: ['spec/reliability/limit-scenario.js'],
      alias: { 'error-message-resolver': './lib/index.ts' },
      bundle: true,
      platform: 'node',
      outfile: join(folder, 'scenario.cjs'),
    });
  });
  afterAll(() => rm(folder, { recursive: true }));

  test.each([
    ['an endless stream', 'fetch', 'bodySize', endless],
    ['an endless stream', 'axios stream', 'bodySize', endless],
    ['a stalled stream', 'fetch', 'bodyTime', stalled],
    ['a stalled stream', 'axios stream', 'bodyTime', stalled],
    ['100,000 levels', 'fetch', 'nesting', deep],
    ['100,000 levels', 'axios', 'nesting', deep],
    ['a 40 MB text', 'fetch', 'bodySize', huge],
    ['a 40 MB text', 'axios', 'bodySize', huge],
  ])('%s through %s passes %s and holds nothing open', async (_, client, limit, reply) => {
    const args = [
      '--max-old-space-size=512',
      join(folder, 'scenario.cjs'),
      client,
      server.url(reply),
    ];
    const result = JSON.parse(
      (await promisify(execFile)(process.execPath, args, { timeout: 20_000 })).stdout,
    );

    expect(result).toMatchObject({ status: 400, reference: 'r', rule: 'builtIn', limits: [limit] });
    expect(result.ms).toBeLessThan(2500);
    expect(result.lingerMs).toBeLessThan(1500);
  });
});

async function resolveWatching(error, data) {
  const limits = [];
  const start = performance.now();
  const message = await resolveErrorMessage(
    error,
    ErrorMessageConfig.from({ ...data, onError: ({ source }) => limits.push(source) }),
  );
  expect(performance.now() - start).toBeLessThan(2500);
  return { message, limits };
}

test.each([
  [10_000, []],
  [10_001, ['fieldMessages']],
])('%i field messages', async (count, expected) => {
  const errors = Array.from({ length: count }, (_, at) => ({
    field: `f${at}`,
    message: `Problem ${at}.`,
  }));
  const { message, limits } = await resolveWatching(answered(422, { errors }));
  expect([Object.keys(message.fields.toJSON()).length, message.additional.at(-1), limits]).toEqual([
    10_000,
    'And 9989 more.',
    expected,
  ]);
});

test.each([
  [32, 'description', []],
  [33, 'builtIn', ['nesting']],
])('%i levels', async (levels, rule, expected) => {
  const { message, limits } = await resolveWatching(
    answered(400, `${'{"error":'.repeat(levels)}"Deep down."${'}'.repeat(levels)}`),
  );
  expect([message.rule, limits]).toEqual([rule, expected]);
});

test.each([
  [1994, 'pattern', []],
  [1995, 'builtIn', ['patternText']],
])('a pattern after %i characters', async (length, rule, expected) => {
  const { message, limits } = await resolveWatching(`${'x'.repeat(length)}needle`, {
    patterns: [{ name: 'a', condition: 'needle', message: 'Found.' }],
  });
  expect([message.rule, limits]).toEqual([rule, expected]);
});

test('shared branches do not multiply without end, and what was found stands', async () => {
  let branch = {};
  for (let level = 0; level < 30; level++) branch = { a: branch, b: branch, c: branch };
  const { message, limits } = await resolveWatching(
    answered(400, { message: 'Still here.', branch }),
  );
  expect([message.main, limits]).toEqual(['Still here.', ['bodyValues']]);
});

test('a 40 MB member leaves the others readable', async () => {
  const { message, limits } = await resolveWatching(
    answered(422, { message: 'word '.repeat(8_000_000), errors: { a: ['Too short.'] } }),
  );
  expect([message.main, limits]).toEqual(['A: Too short.', ['bodySize']]);
});

test('a stream that is always ready but never gives a byte ends too', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array()) });
  expect((await resolveWatching(new Response(body, { status: 400 }))).limits).toEqual(['bodyTime']);
});

test('a long key is not repeated for each message under it', async () => {
  const rows = Array.from({ length: 10_000 }, (_, at) => ({ [`f${at}`]: ['Too short.'] }));
  const { message } = await resolveWatching(
    answered(422, { errors: { ['k'.repeat(500_000)]: rows } }),
  );
  expect(JSON.stringify(message).length).toBeLessThan(2 ** 22);
});

// ESLint proves each regular expression linear. This covers those that are joined at run time.
test.each([
  ...' a1A_.<"\\/[{:\n',
  'aA',
  'a.',
  '1.',
  '<a',
  '<a>',
  '&a',
  ' at ',
  '://',
  'json',
  'a-',
  '1s',
  '"\\',
  'ratelimit-',
  ', a',
  'the ',
  '"a" must ',
  '<a ',
  '<![CDATA[',
])('a long run of %j takes linear time', async (unit) => {
  const run = unit.repeat(200_000 / unit.length);
  const headers = {
    'retry-after': run,
    ratelimit: run,
    date: run,
    'content-type': run,
    'x-request-id': run,
    [run]: '1',
  };
  for (const data of [
    run,
    `<error>${run}`,
    { error: run, code: run, type: run, [run]: [run], errors: [{ field: run, message: run }] },
  ]) {
    const { message } = await resolveWatching(answered(429, data, headers), {
      http: { serverText: () => true },
    });
    expect(message.status).toBe(429);
    expect((await resolveWatching(answered(422, data))).message.status).toBe(422);
    expect(
      (await resolveWatching({ status: 500, data, message: run, code: run })).message.status,
    ).toBe(500);
  }
});
