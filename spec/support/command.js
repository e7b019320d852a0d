import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { ENTRIES } from '../../scripts/entries.js';

/** Runs the command as a process, built from the source. Each test gets an empty folder. */
export function useCommand() {
  let root;
  const cli = {
    path: (name) => join(cli.folder, name),
    read: (name) => readFileSync(cli.path(name), 'utf8'),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
        mkdirSync(dirname(cli.path(name)), { recursive: true });
        writeFileSync(cli.path(name), isData ? JSON.stringify(content, null, 2) : content);
      }
    },
    run(line, files = {}, env = {}) {
      cli.write(files);
      return spawnSync(process.execPath, [cli.bin, ...(line.match(/\S+/g) ?? [])], {
        cwd: cli.folder,
        env: { ...process.env, ...env },
        encoding: 'utf8',
        maxBuffer: 1e8,
        timeout: 25_000,
      });
    },
    /** What the command prints with `--json`. */
    json(line, files) {
      const { status, stdout, stderr } = cli.run(`${line} --json`, files);
      expect(status, stderr).toBeLessThan(2);
      return JSON.parse(stdout);
    },
  };

  beforeAll(async () => {
    // Inside the checkout, the built package finds its dependencies.
    mkdirSync('.scratch', { recursive: true });
    root = mkdtempSync(resolve('.scratch/command-'));
    const installed = join(root, 'node_modules/error-message-resolver');
    await build({
      entryPoints: [...ENTRIES, 'cli/main'].map((entry) => `lib/${entry}.ts`),
      outdir: join(installed, 'dist'),
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
    });
    cpSync('package.json', join(installed, 'package.json'));
    writeFileSync(join(root, 'package.json'), '{}');
    cli.bin = join(installed, 'dist/cli/main.js');
  });
  beforeEach(() => {
    cli.folder = mkdtempSync(join(root, 'test-'));
  });
  afterAll(() => rmSync(root, { recursive: true }));
  return cli;
}

export const mainsOf = (rows) => rows.map(({ message }) => message.main);
