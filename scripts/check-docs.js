// Compiles each TypeScript sample of the docs against the built package, and follows their links.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

// Inside the package, so that the samples can import it by name.
const FOLDER = '.scratch/samples';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const [{ files }] = JSON.parse(
  execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts', '--silent'], {
    encoding: 'utf8',
  }).replace(/^[^[]*/, ''),
);
const packed = files.map(({ path }) => path);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const samples = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  for (const [, link] of text.matchAll(/\]\((?!http)([^)#]+)/g)) {
    assert(
      packed.includes(join(dirname(page), link)),
      `${page} links to ${link}, which is not in the package`,
    );
  }
  return [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], at) => {
    const file = join(FOLDER, `${basename(page, '.md')}-${at + 1}.${extension}`);
    writeFileSync(file, `${code}export {};\n`);
    return file;
  });
});

const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --jsx react-jsx';
execFileSync(
  'node_modules/.bin/tsc',
  [...flags.split(' '), 'scripts/sample-globals.d.ts', ...samples],
  { stdio: 'inherit' },
);
rmSync(FOLDER, { recursive: true });
console.log(`${samples.length} samples compile`);
