// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const { name, version, devDependencies, peerDependencies } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);
const folder = mkdtempSync(join(tmpdir(), 'package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
const bin = (tool) => resolve('node_modules/.bin', tool);

/** Runs the command as `npx` does, with the inputs that need each of its dependencies. */
function checkCommand(app) {
  cpSync('examples/preview', app, { recursive: true });
  const npx = (line) => run(app, 'npx', '--no', name, ...line.split(' '));
  npx('preview openapi.yaml --config errors.ts --language en,de --html page.html');
  assert.match(readFileSync(join(app, 'page.html'), 'utf8'), /Es sind nur noch 2 Artikel da\./);
  assert.throws(() => npx('check --catalog catalog.json --openapi openapi.yaml --write'), {
    status: 1,
  });
  assert.match(readFileSync(join(app, 'catalog.json'), 'utf8'), /"orders_closed": ""/);
}

function checkInstall(label, source) {
  const app = join(folder, label);
  const install = (...packages) =>
    run(app, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...packages);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  cpSync('scripts/consumer', app, { recursive: true });

  install(source);
  run(app, 'node', 'core.mjs');
  checkCommand(app);

  install(
    ...[...Object.keys(peerDependencies), '@types/react'].map(
      (peer) => `${peer}@${devDependencies[peer]}`,
    ),
  );
  run(app, 'node', 'integrations.mjs');
  cpSync(join(app, 'types.mts'), join(app, 'types.cts'));
  run(app, bin('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'types.mts');
  run(app, bin('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'types.cts');
  console.log(`The package works from a ${label}`);
}

/** The main entry needs no peer, so an app's old version of one must not block it. */
function checkBesideOldPeers(tarball) {
  const app = join(folder, 'old-peers');
  mkdirSync(app);
  const dependencies = {
    react: '17',
    vue: '2',
    axios: '0.21',
    i18next: '17',
    [name]: `file:${tarball}`,
  };
  writeFileSync(join(app, 'package.json'), JSON.stringify({ dependencies }));
  cpSync('scripts/consumer', app, { recursive: true });
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error');
  run(app, 'node', 'core.mjs');
  console.log('The package works beside old peers');
}

try {
  for (const lock of [
    'package-lock.json',
    'spec/recipes/package-lock.json',
    'examples/nuxt/package-lock.json',
    'examples/next/package-lock.json',
  ]) {
    assert.doesNotMatch(
      readFileSync(lock, 'utf8'),
      /"resolved": "http/,
      `${lock} names a registry`,
    );
  }
  run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, `${name}-${version}.tgz`);
  run('.', bin('publint'), '--strict', tarball);
  run('.', bin('attw'), '--format', 'ascii', tarball);
  checkInstall('tarball', tarball);
  checkBesideOldPeers(tarball);
  checkInstall('git-url', `git+${pathToFileURL('.')}`);
} finally {
  rmSync(folder, { recursive: true });
}
