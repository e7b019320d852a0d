#!/usr/bin/env node
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { HELP, parseCall } from './arguments.js';
import { check } from './check.js';
import { CommandError, firstLineOf } from './command-error.js';
import { print, printable } from './outputs/console.js';
import { clearProgress } from './outputs/progress.js';
import { preview } from './preview.js';

const CANNOT_RUN = 2;

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Gives the exit status. */
async function run(args: string[]): Promise<number> {
  const call = parseCall(args);
  if (call.command === 'preview') return (await preview(call)) ? 0 : 1;
  if (call.command === 'check') return (await check(call)) ? 0 : 1;
  print(process.stdout, call.command === 'help' ? HELP : version());
  return 0;
}

function fail(error: unknown): number {
  const message = error instanceof CommandError ? error.message : firstLineOf(error);
  clearProgress();
  print(process.stderr, `error-message-resolver: ${printable(message)}`);
  return CANNOT_RUN;
}

// What a config logs must not end up inside the JSON on standard output.
globalThis.console = new Console(process.stderr);
// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(fail(error));
});
process.once('beforeExit', () => {
  process.exit(fail(new CommandError('The config waits for a promise that never settles.')));
});
process.on('uncaughtException', (error) => process.exit(fail(error)));

const status = await run(process.argv.slice(2)).catch(fail);
// A config may have started a timer, so the process is ended here, once its output is written.
process.stderr.write('', () => process.stdout.write('', () => process.exit(status)));
