import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const { name, exports } = JSON.parse(
  readFileSync(new URL('package.json', import.meta.url), 'utf8'),
);

// Specs and examples import the package by its name, and get the source.
const alias = Object.entries(exports)
  .filter(([, entry]) => entry.import)
  .map(([path, entry]) => ({
    find: new RegExp(`^${name}${path.slice(1).replace('*', '(.+)')}$`),
    replacement: fileURLToPath(
      new URL(entry.import.default.replace(/dist(.+)js$/, 'lib$1ts'), import.meta.url),
    ).replace('*', '$1'),
  }));

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 30_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['spec/**/*.spec.js'],
          exclude: ['spec/browser', 'spec/recipes'],
        },
      },
      { extends: true, test: { name: 'recipes', include: ['spec/recipes/*.spec.js'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['spec/browser/*.spec.js'],
          hookTimeout: 60_000,
          fileParallelism: false,
          expect: { poll: { timeout: 10_000 } },
        },
      },
    ],
  },
});
