// Compares what users would read for the project's example replies with the snapshot, so that no
// release changes a message unnoticed. `npm run snapshot -- --update` accepts the changes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { REPLIES } from '../examples/api.js';
import { BACKENDS } from '../spec/support/backends.js';

const INPUT = '.scratch/example-replies.json';
const STATUSES = [
  400, 401, 402, 403, 404, 405, 408, 409, 410, 413, 415, 422, 423, 429, 451, 500, 502, 503, 504,
  507,
];

// Each reply has its name as its path, which a difference is then listed under.
const replies = [
  ...Object.entries(REPLIES).map(([name, reply]) => ({ ...reply, url: `demo: ${name}` })),
  ...BACKENDS.map(({ name, status, headers, body }) => ({
    url: `backend: ${name}`,
    status,
    headers,
    body,
  })),
  ...STATUSES.map((status) => ({ url: 'no body', status })),
  ...['network', 'timeout', 'cancelled'].flatMap((kind) =>
    ['GET', 'POST'].map((method) => ({ method, url: 'no answer', status: 0, kind })),
  ),
];
mkdirSync('.scratch', { recursive: true });
writeFileSync(INPUT, JSON.stringify(replies));

const options = [
  '--language',
  'en,de',
  '--snapshot',
  'spec/messages.snap.json',
  ...process.argv.slice(2),
];
const { status } = spawnSync(process.execPath, ['dist/cli/main.js', 'preview', INPUT, ...options], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
