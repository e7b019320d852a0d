// The package's entry points, with one for each locale.
import { readdirSync, readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const tags = readdirSync('lib/locales').map((file) => file.replace('.ts', ''));

/** Each entry's path inside `lib` and `dist`, without an extension. */
export const ENTRIES = [
  ...new Set(
    Object.values(exports)
      .filter((entry) => entry.import)
      .map((entry) => entry.import.default.replace(/^\.\/dist\/|\.js$/g, ''))
      .flatMap((name) => (name.includes('*') ? tags.map((tag) => name.replace('*', tag)) : name)),
  ),
];
