// Measures what users run, beside release 1.2.0 in the same run, so that the ratios hold on other machines.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BACKENDS } from '../spec/support/backends.js';
import { buildRelease } from './build-release.js';

const CONFIG = {
  http: {
    status: { 410: 'Dieses Angebot ist abgelaufen.' },
    errorData: { sold_out: 'Ausverkauft.' },
    fieldLabels: { iban: 'Kontonummer' },
  },
};
const HEADERS = { 'content-type': 'application/json', 'x-request-id': 'req-1' };

const axiosError = (status, data, headers) => ({
  isAxiosError: true,
  message: `Request failed with status code ${status}`,
  config: { method: 'get' },
  request: {},
  response: { status, headers: { ...HEADERS, ...headers }, data },
});
const numbered = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

async function load(name, folder, path = '.') {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const [main, locales] = [path, './locales'].map(
    (entry) => pathToFileURL(`${folder}/${exports[entry].import.default}`).href,
  );
  return { name, main, locales, library: await import(main), de: (await import(locales)).de };
}
const versions = [
  await load('1.2.0', buildRelease('5c5b420')),
  await load('main', '.'),
  await load('core', '.', './core'),
];
const { ErrorMessageConfig, resolveErrorMessageSync } = versions[1].library;

/** Prints each time, and how it compares with the one before it. */
function print(title, unit, names, times) {
  const cells = times.map((time, at) => {
    const ratio = at ? ` (${(time / times[at - 1]).toFixed(2)}×)` : '';
    return `${names[at]}: ${time.toFixed(1)} ${unit}${ratio}`.padEnd(28);
  });
  console.log(`  ${title.padEnd(26)} ${cells.join('')}`);
}

/** The least time per error in microseconds. Contenders take turns, so that noise hits them alike. */
async function race(title, contenders, repeats) {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < 15; round++) {
    for (const [at, { errors, run }] of contenders.entries()) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) for (const error of errors) await run(error);
      best[at] = Math.min(best[at], ((performance.now() - start) * 1000) / repeats / errors.length);
    }
  }
  print(
    title,
    'µs',
    contenders.map(({ name }) => name),
    best,
  );
}

/** Times one call in a fresh process, after the import. */
function firstCall({ main, locales }, error, isConfigured) {
  const script = `
    import { ErrorMessageConfig, resolveErrorMessage } from '${main}';
    import { de } from '${locales}';
    const config = ${isConfigured} ? ErrorMessageConfig.from({ ...${JSON.stringify(CONFIG)}, locale: de }) : null;
    const start = process.hrtime.bigint();
    await resolveErrorMessage(${JSON.stringify(error)}, config);
    const end = process.hrtime.bigint();
    console.log(Number(end - start) / 1e6);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env: {} }));
}

const FIRST_ERRORS = {
  'a sentence': axiosError(409, { message: 'That seat was booked a moment ago.' }),
  'field errors': axiosError(422, {
    errors: { age: ['must be >= 18'], email: ['Use a work address.'] },
  }),
  'a wait': axiosError(429, '', { 'retry-after': '120' }),
};
const SETUPS = [
  ['German, with a config', true],
  ['English, no config', false],
];
const names = versions.map(({ name }) => name);

for (const [setup, isConfigured] of SETUPS) {
  console.log(`\nThe first call in a fresh process, median of 25: ${setup}`);
  for (const [title, error] of Object.entries(FIRST_ERRORS)) {
    const rounds = Array.from({ length: 25 }, () =>
      versions.map((version) => firstCall(version, error, isConfigured)),
    );
    print(
      title,
      'ms',
      names,
      versions.map((_, at) => median(rounds.map((round) => round[at]))),
    );
  }
}

const mixed = [
  ...BACKENDS.map(({ status, body, headers }) => axiosError(status, body, headers)),
  ...Object.values(FIRST_ERRORS),
  axiosError(502, '<html><h1>Bad Gateway</h1></html>'),
  new TypeError('Failed to fetch'),
  new RangeError('A bug'),
];
console.log(`\nA warm call, over ${mixed.length} mixed errors`);
for (const [setup, isConfigured] of SETUPS) {
  const contenders = versions.map(({ name, library, de }) => {
    const config = isConfigured ? library.ErrorMessageConfig.from({ ...CONFIG, locale: de }) : null;
    return { name, errors: mixed, run: (error) => library.resolveErrorMessage(error, config) };
  });
  await race(setup, contenders, 60);
}

console.log('\nBy size');
const forms = [1000, 10_000].map((count) => ({
  name: `${count}`,
  errors: [
    axiosError(422, {
      errors: numbered(count, (at) => [`field_${at}`, [`must be at least ${at}`]]),
    }),
  ],
  run: resolveErrorMessageSync,
}));
await race('field errors in a reply', forms, 1);
const catalogs = [10, 10_000].map((count) => {
  const codes = numbered(count, (at) => [`code_${at}`, `Meldung ${at}: {left}.`]);
  const config = ErrorMessageConfig.from({ catalog: { de: { codes } }, language: 'de' });
  return {
    name: `${count}`,
    errors: [axiosError(400, { error: 'code_7', left: 3 })],
    run: (error) => resolveErrorMessageSync(error, config),
  };
});
await race('codes in a catalog', catalogs, 3000);
