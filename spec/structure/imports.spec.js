import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** A file may import only from its own line and from earlier lines. */
const ORDER = [
  ['core/support'],
  ['core/message'],
  ['core/status.ts'],
  ['core/read'],
  ['core/interpret'],
  ['core/localize'],
  ['core/choose'],
  ['core/plugin.ts', 'core/core-parts.ts', 'core/last-resort.ts'],
  ['core/config'],
  ['core/resolve.ts'],
  ['core/resolution.ts'],
  ['core/guards.ts', 'core/resolve-error-message.ts', 'core/create-error-resolver.ts'],
  ['core/index.ts'],
  ['locales'],
  ['plugins'],
  ['main'],
  ['integrations'],
  ['debug', 'lazy'],
  ['core.ts', 'index.ts'],
  ['cli'],
];

const isIn = (file, place) => file === place || file.startsWith(`${place}/`);
const rank = (file) => ORDER.findIndex((places) => places.some((place) => isIn(file, place)));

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

const importsFrom = (folder) =>
  [...imports].filter(([file]) => isIn(file, folder)).flatMap(([, targets]) => targets);

test('the core imports nothing but the core', () => {
  expect(importsFrom('core').filter((target) => !isIn(target, 'core'))).toEqual([]);
});

test.each([
  ['plugins/any-api'],
  ['plugins/filter'],
  ['plugins/durations.ts'],
  ['plugins/validators', 'plugins/filter', 'locales/en.ts'],
])('%s imports no plugin that it does not include', (...own) => {
  const targets = importsFrom(own[0]);
  expect(targets).not.toEqual([]);
  expect(
    targets.filter((target) => ![...own, 'core'].some((place) => isIn(target, place))),
  ).toEqual([]);
});
