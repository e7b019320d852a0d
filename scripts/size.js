// Bundles the built package as an app would: minified and gzipped, dependencies included.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import * as locales from 'error-message-resolver/locales';
import { build } from 'esbuild';

// Each ceiling lies just above today's size, so that growth is a decision.
const GUARDS = '{ isHttpError, isNetworkError, isTimeoutError, isCancelledError }';
const BUNDLES = [
  { label: 'the guards', names: GUARDS, ceiling: 3000 },
  { label: 'the lazy entry', names: '*', entry: '/lazy', ceiling: 4700 },
  { label: 'resolveErrorMessage', names: '{ resolveErrorMessage }', ceiling: 33_000 },
  { label: 'the whole entry', names: '*', ceiling: 43_000, dependencies: ['dayjs'] },
];

async function bundle(names, entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from '${entry}'`, resolveDir: '.' },
    bundle: true,
    external: ['react', 'vue'],
    minify: true,
    metafile: true,
    format: 'esm',
    write: false,
  });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).filter(
    (file) => file !== '<stdin>',
  );
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, files };
}

for (const { label, names, entry = '', ceiling, dependencies = [] } of BUNDLES) {
  const { bytes, files } = await bundle(names, `error-message-resolver${entry}`);
  console.log(`${label.padEnd(32)} ${bytes} B`);
  assert(bytes <= ceiling, `${label} is over its ceiling of ${ceiling} B`);
  const packages = files.flatMap((file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? []);
  assert.deepEqual([...new Set(packages)], dependencies);
  assert(!files.some((file) => /integrations|two-pass|debug/.test(file)));
}

// A form may import this beside the lazy entry, so it must not bring the resolver.
for (const entry of ['react', 'vue']) {
  const { bytes } = await bundle('{ applyFieldErrors }', `error-message-resolver/${entry}`);
  assert(bytes <= 1800, `applyFieldErrors takes ${bytes} B from /${entry}`);
}

const sizes = [];
for (const code of Object.keys(locales)) {
  const { bytes, files } = await bundle(`{ ${code} }`, 'error-message-resolver/locales');
  assert.deepEqual(
    files.filter((file) => !/index.js$|english-failures/.test(file)),
    [`dist/word/locales/${code}.js`],
  );
  sizes.push(bytes);
}
console.log(`${'one locale'.padEnd(32)} ${Math.min(...sizes)} to ${Math.max(...sizes)} B`);
