import { readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES } from './scripts/entries.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const input = Object.fromEntries(ENTRIES.map((name) => [name, `lib/${name}.ts`]));

/** The modules whose names a file exports, also through `export *`. */
const reexportsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^export (\*|\{[^}]*\}) from '(.*)\.js'/gm)].flatMap(
    ([, names, from]) => {
      const path = posix.join(posix.dirname(file), from);
      return names === '*' ? reexportsOf(`${path}.ts`) : path;
    },
  );

// webpack 4 reads no `exports`, so its users name the folder of the locales. These names must stay.
const withLocaleAliases = {
  generateBundle({ format }) {
    for (const name of ENTRIES.filter((entry) => entry.startsWith('locales/'))) {
      const [file, source] =
        format === 'es'
          ? [`${name}.js`, `export * from '../../${name}.js';\n`]
          : [`${name}.cjs`, `module.exports = require('../../${name}.cjs');\n`];
      for (const folder of ['i18n', 'word'])
        this.emitFile({ type: 'asset', fileName: `${folder}/${file}`, source });
    }
  },
};

// What an entry re-exports is an input too. Rollup then joins only the modules that are always
// needed together, which load and run faster as one file, and bundlers still drop the other parts.
const parts = Object.fromEntries(
  Object.values(input)
    .flatMap(reexportsOf)
    .map((path) => [posix.relative('lib', path), `${path}.ts`]),
);

const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
  (name) => new RegExp(`^${name}(/|$)`),
);

// Rollup drops directives, and React Server Components need this one.
const directiveFor = (chunk) =>
  /integrations\/react\.c?js$/.test(chunk.fileName) ? "'use client';" : '';

const code = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name].${extension}`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  banner: directiveFor,
});

const types = (extension) => ({
  dir: 'dist',
  preserveModules: true,
  preserveModulesRoot: 'lib',
  entryFileNames: `[name].${extension}`,
});

// In axios's CommonJS types `AxiosError` is an alias, which cannot be augmented.
const withoutErrorAugmentation = {
  renderChunk: (code, chunk) =>
    chunk.fileName.endsWith('axios.d.cts')
      ? code.replace(/interface AxiosError \{[^}]*\}/, '')
      : null,
};

// To write an app's declarations, TypeScript must find each type under a public path, and it looks
// only in the files that it has loaded. So every entry loads the main one, which has the shared types.
const withSharedTypes = {
  renderChunk(code, { name, fileName, isEntry }) {
    if (!isEntry || name === 'index' || name === 'core') return null;
    const main = fileName.endsWith('.d.cts') ? 'index.cjs' : 'index.js';
    return `import '${posix.relative(posix.dirname(fileName), main)}';\n${code}`;
  },
};

// TypeScript 5.0 finds a type's public path only if the type has `export` in its own declaration.
const withExportsInPlace = {
  renderChunk(code) {
    const list = /^export (?:type )?\{ ([\w, ]+) \};$/gm;
    const exported = [...code.matchAll(list)].flatMap(([, names]) => names.split(', '));
    const moved = new Set();
    return code
      .replace(/^(?:declare (?:abstract )?\w+|interface|type) (\w+)/gm, (start, name) => {
        if (!exported.includes(name)) return start;
        moved.add(name);
        return `export ${start}`;
      })
      .replace(list, (line, names) =>
        line.replace(
          names,
          names
            .split(', ')
            .filter((name) => !moved.has(name))
            .join(', '),
        ),
      );
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...parts, ...input },
    external,
    treeshake: { moduleSideEffects: false },
    plugins: [
      withLocaleAliases,
      typescript({
        noEmitOnError: true,
        outDir: 'dist',
        module: 'ESNext',
        moduleResolution: 'Bundler',
      }),
    ],
    output: [code('es', 'js'), code('cjs', 'cjs')],
  },
  {
    input,
    external,
    plugins: [dts(), withoutErrorAugmentation, withSharedTypes, withExportsInPlace],
    output: [types('d.ts'), types('d.cts')],
  },
];
