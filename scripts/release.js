// Builds an earlier release from the repository's history, to measure it beside the present code.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

/** Gives the folder of a built copy of the package at this commit. */
export function buildRelease(commit) {
  const folder = resolve('.scratch', commit);
  if (existsSync(`${folder}/dist/index.js`)) return folder;
  mkdirSync(folder, { recursive: true });
  const files = ['lib', 'package.json', 'rollup.config.mjs', 'tsconfig.json'];
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', commit, ...files], { maxBuffer: 1e8 }),
  });
  if (!existsSync(`${folder}/node_modules`))
    symlinkSync(resolve('node_modules'), `${folder}/node_modules`);
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return folder;
}
