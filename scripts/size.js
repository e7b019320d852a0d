// Bundles the built package as an app would: minified and gzipped, dependencies included.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import * as locales from 'error-message-resolver/locales';
import { build } from 'esbuild';

// Each ceiling lies just above today's size, so that growth is a decision.
const GUARDS = '{ isHttpError, isNetworkError, isTimeoutError, isCancelledError }';
const BUNDLES = [
  { label: 'the guards', names: GUARDS, ceiling: 3400 },
  { label: 'the lazy entry', names: '*', entry: '/lazy', ceiling: 5200 },
  { label: 'resolveErrorMessage', names: '{ resolveErrorMessage }', ceiling: 51_700 },
  { label: 'the whole entry', names: '*', ceiling: 66_600, dependencies: ['dayjs'] },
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
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files,
    text: outputFiles[0].text,
  };
}

for (const { label, names, entry = '', ceiling, dependencies = [] } of BUNDLES) {
  const { bytes, files, text } = await bundle(names, `error-message-resolver${entry}`);
  console.log(`${label.padEnd(32)} ${bytes} B`);
  assert(bytes <= ceiling, `${label} is over its ceiling of ${ceiling} B`);
  const packages = files.flatMap((file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? []);
  assert.deepEqual([...new Set(packages)], dependencies);
  assert.equal(
    text.includes('missingTranslation'),
    dependencies.length > 0,
    'catalogs come with the config classes alone',
  );
  assert(!files.some((file) => /axios|i18next|react|vue|nuxt|debug/.test(file)));
}

// An app imports these beside the lazy entry, so they must not bring the resolver.
for (const entry of ['react', 'vue']) {
  const names =
    "* from 'error-message-resolver/lazy'; export { createErrorMessageHook, applyFieldErrors }";
  const { bytes } = await bundle(names, `error-message-resolver/${entry}`);
  console.log(`${`with a hook and forms, ${entry}`.padEnd(32)} ${bytes} B`);
  assert(bytes <= 7200, `the first load takes ${bytes} B with /${entry}`);
}

const { bytes: configured } = await bundle(
  '{ resolveErrorMessage, ErrorMessageConfig }',
  'error-message-resolver',
);
console.log(`${'the resolver with a config'.padEnd(32)} ${configured} B`);

const sizes = [];
for (const [name, { code }] of Object.entries(locales)) {
  const { bytes, files } = await bundle(`{ ${name} }`, 'error-message-resolver/locales');
  assert.deepEqual(
    files.filter((file) => !/index.js$|english-failures/.test(file)),
    [`dist/word/locales/${code}.js`],
  );
  sizes.push(bytes);
}
console.log(`${'one locale'.padEnd(32)} ${Math.min(...sizes)} to ${Math.max(...sizes)} B`);
