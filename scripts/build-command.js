// Builds the command as one file that imports the built library. It is not a Rollup input, because
// that would change how the library is split into files, and would bring Node's types into its build.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from './entries.js';

const { bin, name } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = new Map(ENTRIES.map((entry) => [resolve(`lib/${entry}.js`), `dist/${entry}.js`]));

const useBuiltEntries = {
  name: 'use-built-entries',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const built = entries.get(resolve(resolveDir, path));
      const fromBin = built && relative(dirname(bin[name]), built).replaceAll('\\', '/');
      return built && { path: fromBin, external: true };
    }),
};

await build({
  entryPoints: ['lib/cli/main.ts'],
  outfile: bin[name],
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'esm',
  plugins: [useBuiltEntries],
});
