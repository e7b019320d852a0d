// Builds an earlier release from the repository's history, to measure it beside the present code.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Gives the folder of a built copy of the package at this commit. */
export function buildRelease(commit) {
  const folder = resolve('.scratch', commit);
  if (existsSync(`${folder}/dist/index.js`)) return folder;
  mkdirSync(folder, { recursive: true });
  const files = [
    'lib',
    'package.json',
    'package-lock.json',
    'rollup.config.mjs',
    'tsconfig.json',
    'scripts',
  ];
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', commit, ...files], { maxBuffer: 1e8 }),
  });
  // A release is built with its own dependencies, some of which the present code has dropped.
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder });
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return folder;
}
