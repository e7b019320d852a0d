import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files that these entries reach, and the packages and built-in modules that those import. */
async function importsOf(entries) {
  const { metafile } = await build({
    entryPoints: entries.map((entry) => `lib/${entry}.ts`),
    outdir: 'unused',
    write: false,
    bundle: true,
    metafile: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const packages = imports.map(({ path }) => /^(?:@[^/]+\/)?[^/]+/.exec(path)[0]);
  return { files: Object.keys(metafile.inputs), packages: [...new Set(packages)] };
}

test("no browser entry imports the command, its dependencies or Node's modules", async () => {
  const { files, packages } = await importsOf(ENTRIES);
  expect(files.filter((file) => file.startsWith('lib/cli'))).toEqual([]);
  expect(packages.filter((name) => !(name in peerDependencies))).toEqual(['dayjs']);
});

test('the command imports exactly the dependencies that the package declares', async () => {
  const { packages } = await importsOf(['cli/main']);
  expect(packages.filter((name) => !name.startsWith('node:')).sort()).toEqual(
    Object.keys(dependencies),
  );
});
