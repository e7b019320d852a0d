import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const FLAGS = ['--loader=tsx', '--jsx=automatic', '--format=cjs', '--target=es2022'];

/**
 * Loads the first sample under a heading of the docs. Gives a function that runs it with the names
 * that it takes for granted, and returns its exports.
 */
export async function loadRecipe(page, heading, load = (name) => import(name)) {
  const [, section] = readFileSync(`docs/${page}.md`, 'utf8').split(`\n## ${heading}\n`);
  const [, sample] = /^```tsx?\n(.*?)^```/ms.exec(section);
  // esbuild's API does not load under jsdom, so its command compiles the sample.
  const code = execFileSync('node_modules/.bin/esbuild', FLAGS, {
    input: sample,
    encoding: 'utf8',
  });
  const modules = {};
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) modules[name] = await load(name);

  return (given) => {
    const scope = { module: {}, require: (name) => modules[name], config: undefined, ...given };
    new Function(...Object.keys(scope), code)(...Object.values(scope));
    return scope.module.exports;
  };
}
