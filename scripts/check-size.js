// Bundles the built package as an app would: minified and gzipped, dependencies included.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import * as locales from 'error-message-resolver/locales';
import { build } from 'esbuild';

const from = (entry, names) => `export ${names} from 'error-message-resolver${entry}';`;
const BUILDERS =
  'resolveErrorMessage, isHttpError, isNetworkError, ErrorMessageConfig, HttpErrorMessageConfig, ErrorStatusMessageConfig, ErrorDataMessageConfig';
const coreWith = (names = '') => from('/core', `{ ${BUILDERS}, ${names} }`);
const lazyWith = (entry, names) => from('/lazy', '*') + from(entry, `{ ${names} }`);

// Each ceiling lies just above today's size, so that growth is a decision.
const BUNDLES = [
  [
    'the guards',
    from('', '{ isHttpError, isNetworkError, isTimeoutError, isCancelledError }'),
    3700,
  ],
  ['the lazy entry', from('/lazy', '*'), 5800],
  ['  with an interceptor', lazyWith('/axios', 'attachErrorResolver'), 6100],
  [
    '  with a React hook and forms',
    lazyWith('/react', 'createErrorMessageHook, applyFieldErrors'),
    7700,
  ],
  [
    '  with a Vue hook and forms',
    lazyWith('/vue', 'createErrorMessageHook, applyFieldErrors'),
    7400,
  ],
  ["the core's resolver", from('/core', '{ resolveErrorMessage }'), 16_800],
  ['  with the builder classes', coreWith(), 27_000],
  ['  and durations', coreWith('durations'), 32_500, ['dayjs']],
  ['  and filter', coreWith('filter'), 33_100],
  ['  and anyApi', coreWith('anyApi'), 47_300],
  ['  and validators', coreWith('validators'), 52_500],
  ['the main resolver', from('', '{ resolveErrorMessage }'), 57_400],
  ['  with the builder classes', from('', `{ ${BUILDERS} }`), 73_100, ['dayjs']],
  ['the whole main entry', from('', '*'), 74_700, ['dayjs']],
  ['captureError', from('/debug', '{ captureError }'), 8800],
];

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    external: ['axios', 'react', 'vue'],
    minify: true,
    metafile: true,
    format: 'esm',
    write: false,
  });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).filter(
    (file) => file !== '<stdin>',
  );
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files,
  };
}

for (const [label, contents, ceiling, dependencies = []] of BUNDLES) {
  const { bytes, files } = await bundle(contents);
  const isOver = bytes > ceiling;
  console.log(
    `${label.padEnd(32)} ${bytes} B${isOver ? `, over its ceiling of ${ceiling} B` : ''}`,
  );
  if (isOver) process.exitCode = 1;
  const packages = files.flatMap((file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? []);
  assert.deepEqual([...new Set(packages)], dependencies, `the dependencies of ${label}`);
}

const sizes = [];
for (const [name, { code }] of Object.entries(locales)) {
  const { bytes, files } = await bundle(from('/locales', `{ ${name} }`));
  // A regional locale brings its base language, and no locale brings any other.
  const others = files.filter(
    (file) => /locales\/(?!index)/.test(file) && !file.includes(`/${code.split('-')[0]}`),
  );
  assert.deepEqual(others, []);
  sizes.push(bytes);
}
console.log(`${'one locale'.padEnd(32)} ${Math.min(...sizes)} to ${Math.max(...sizes)} B`);
