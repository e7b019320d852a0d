// Prints costs as ratios within one run, so that the figures hold on other machines.
import { execFileSync } from 'node:child_process';
import { toAppError } from '@twinedo/app-error';
import zaengle from '@zaengle/error-handler';
import {
  ErrorMessageConfig,
  resolveErrorMessage,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { BACKENDS } from '../spec/support/backends.js';

const ErrorHandler = zaengle.default ?? zaengle;
const HEADERS = {
  'content-type': 'application/json',
  date: 'Mon, 02 Mar 2026 10:00:00 GMT',
  'x-request-id': 'req-1',
};

const axiosError = (status, data) => ({
  isAxiosError: true,
  message: `Request failed with status code ${status}`,
  config: {},
  request: {},
  response: { status, headers: HEADERS, data },
});

/** The least time per item in microseconds. Contenders take turns, so that noise hits them alike. */
async function race(contenders, repeats) {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < 15; round++) {
    for (const [at, { items, run }] of contenders.entries()) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        for (const item of items) {
          const result = run(item);
          if (result instanceof Promise) await result;
        }
      }
      best[at] = Math.min(best[at], ((performance.now() - start) * 1000) / repeats / items.length);
    }
  }
  return best;
}

async function compare(title, contenders, repeats) {
  const times = await race(contenders, repeats);
  console.log(`\n${title}`);
  for (const [at, { name }] of contenders.entries()) {
    const ratio = (times[at] / times[0]).toFixed(1);
    console.log(
      `  ${name.padEnd(26)} ${times[at].toFixed(2).padStart(10)} µs ${ratio.padStart(6)}×`,
    );
  }
}

function keptBytes(error, copies) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const kept = Array.from({ length: copies }, () => resolveErrorMessageSync(error));
  globalThis.gc();
  return (process.memoryUsage().heapUsed - before) / kept.length;
}

/** Times one call in each of several fresh processes, after the import, and gives the median. */
function firstCall(error, locale) {
  const script = `
    import { resolveErrorMessage } from 'error-message-resolver';
    import { ${locale} as locale } from 'error-message-resolver/locales';
    const start = process.hrtime.bigint();
    await resolveErrorMessage(${JSON.stringify(error)}, { locale });
    const end = process.hrtime.bigint();
    console.log(Number(end - start) / 1e6);`;
  const run = () =>
    Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env: {} }));
  return Array.from({ length: 15 }, run).sort((a, b) => a - b)[7];
}

const limited = {
  ...axiosError(429, ''),
  response: { status: 429, headers: { 'retry-after': '120' } },
};
console.log('The first call in a fresh process');
for (const [name, error, locale] of [
  ['a sentence', axiosError(409, { message: 'That name is taken.' }), 'en'],
  [
    'field errors',
    axiosError(422, { errors: { age: ['must be >= 18'], email: ['Use a work address.'] } }),
    'en',
  ],
  ['a wait', limited, 'en'],
  ['a wait in Lithuanian', limited, 'lt'],
]) {
  console.log(`  ${name.padEnd(26)} ${firstCall(error, locale).toFixed(1).padStart(10)} ms`);
}

const mix = BACKENDS.filter(({ body }) => typeof body === 'object');
const texts = mix.map(({ body }) => JSON.stringify(body));
const errors = mix.map(({ status }, at) => axiosError(status, JSON.parse(texts[at])));
await compare(
  `${mix.length} JSON error bodies, ${Math.round(texts.join('').length / texts.length)} characters on average`,
  [
    { name: 'JSON.parse', items: texts, run: (text) => JSON.parse(text) },
    { name: 'resolveErrorMessage', items: errors, run: (error) => resolveErrorMessage(error) },
    {
      name: 'resolveErrorMessageSync',
      items: errors,
      run: (error) => resolveErrorMessageSync(error),
    },
    { name: '@twinedo/app-error', items: errors, run: (error) => toAppError(error) },
    {
      name: '@zaengle/error-handler',
      items: errors,
      run: (error) => new ErrorHandler().setAll(error).parse(),
    },
  ],
  200,
);

const numbered = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
const forms = [100, 1000, 10_000].map((count) => ({
  name: `${count} fields`,
  // Enough to stand well clear of the heap's own noise.
  copies: 200_000 / count,
  items: [
    axiosError(422, {
      errors: numbered(count, (at) => [`field_${at}`, [`Enter at least ${at}.`]]),
    }),
  ],
  run: (error) => resolveErrorMessageSync(error),
}));
await compare('Time by the number of field errors', forms, 10);
console.log('\nMemory that a message keeps');
for (const { name, items, copies } of forms)
  console.log(
    `  ${name.padEnd(26)} ${(keptBytes(items[0], copies) / 1000).toFixed(0).padStart(10)} kB`,
  );

await compare(
  'Time by the size of the config',
  [10, 10_000].map((count) => {
    const config = ErrorMessageConfig.from({
      http: { errorData: numbered(count, (at) => [`code_${at}`, `Message ${at}.`]) },
    });
    return {
      name: `${count} codes`,
      items: [axiosError(400, { error: 'code_7' })],
      run: (error) => resolveErrorMessageSync(error, config),
    };
  }),
  10_000,
);
