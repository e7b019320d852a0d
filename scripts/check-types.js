// Compiles apps against the built declarations, with `declaration: true` as a team's own package has.
//   node scripts/check-types.js [a version of TypeScript to install and use]
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ENTRIES } from './entries.js';
import { programFor, unnamedTypesOf } from './public-types.js';

const [version] = process.argv.slice(2);
const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
const app = mkdtempSync(join(tmpdir(), 'types-'));
const modules = join(app, 'node_modules');

/** The package is a copy, since TypeScript may name any file of a linked one. */
function setUpApp() {
  writeFileSync(join(app, 'package.json'), '{}');
  if (version) execFileSync('npm', ['install', '--silent', `typescript@${version}`], { cwd: app });
  mkdirSync(modules, { recursive: true });
  const linked = ['dayjs', 'axios', 'i18next', 'react', 'vue', '@types'];
  for (const other of version ? linked : [...linked, 'typescript'])
    symlinkSync(resolve('node_modules', other), join(modules, other));
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(modules, name, path), { recursive: true });
}

/** Each entry point is compiled alone, so that it cannot borrow a type that another one has loaded. */
function errorsIn(label, sources, extensions) {
  const files = sources.flatMap((source, at) =>
    extensions.map((extension) => {
      const file = `${label.replace(/\W/g, '-')}-${at}.${extension}`;
      writeFileSync(join(app, file), source);
      return file;
    }),
  );
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    outDir: 'out',
  };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const tsc = join(modules, 'typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync('node', [tsc], { cwd: app, encoding: 'utf8' });
  return status === 0 ? [] : [`${label} does not compile:\n${stdout}${stderr}`];
}

// All locales have one type, so one stands for the others.
const entries = ENTRIES.filter((entry) => !/^locales\/(?!index$|de$)/.test(entry));
const specifierOf = (entry) => `${name}/${entry}`.replace(/integrations\/|\/index$/g, '');
const releases = readdirSync('spec/releases').filter((file) => file.endsWith('.ts'));

try {
  setUpApp();
  const problems = [
    ...entries.flatMap((entry) =>
      unnamedTypesOf(entry).map((type) => `${entry} leads to ${type}, which is not exported`),
    ),
    ...entries.flatMap((entry) =>
      errorsIn(
        entry,
        ['values', 'types'].map((kind) => programFor(entry, specifierOf(entry), kind)),
        ['mts', 'cts'],
      ),
    ),
    ...releases.flatMap((file) =>
      errorsIn(file, [readFileSync(`spec/releases/${file}`, 'utf8')], ['mts']),
    ),
  ];
  assert(!problems.length, problems.join('\n'));
  console.log(`Apps can write their declarations with TypeScript ${version ?? 'as installed'}`);
} finally {
  rmSync(app, { recursive: true });
}
