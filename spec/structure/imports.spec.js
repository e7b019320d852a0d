import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const FOLDERS = [
  'support',
  'message',
  'read',
  'interpret',
  'word',
  'choose',
  'config',
  'options.ts',
  'merge-options.ts',
  'resolve.ts',
  'resolution.ts',
  'resolve-error-message.ts',
  'create-error-resolver.ts',
  'integrations',
  'debug',
  'lazy',
  'index.ts',
];

const rank = (file) => FOLDERS.indexOf(file.split(/[/\\]/)[0]);

// Imports of types count too.
const imports = new Map(
  readdirSync('lib', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [
      file,
      [...readFileSync(join('lib', file), 'utf8').matchAll(/from '(\..*)\.js'/g)].map(([, path]) =>
        join(dirname(file), `${path}.ts`),
      ),
    ]),
);

test('every file has a place in the order', () => {
  expect([...imports.keys()].filter((file) => rank(file) < 0)).toEqual([]);
});

test('each folder knows only those before it', () => {
  const backwards = [...imports].flatMap(([file, targets]) =>
    targets.filter((target) => rank(target) > rank(file)).map((target) => `${file} → ${target}`),
  );
  expect(backwards).toEqual([]);
});

test('no file imports itself through others', () => {
  const sound = new Set();
  function follow(file, trail) {
    expect(trail).not.toContain(file);
    if (sound.has(file)) return;
    for (const target of imports.get(file)) follow(target, [...trail, file]);
    sound.add(file);
  }
  for (const file of imports.keys()) follow(file, []);
});
