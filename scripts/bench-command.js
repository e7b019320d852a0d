// Times the built command on large inputs, and fails if it passes 10 s or 1 GB, or grows faster than its input.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { BACKENDS } from '../spec/support/backends.js';
import { harOf } from '../spec/support/har.js';

const FOLDER = '.scratch/bench-command';
// It takes 400 MB, so it is not a dev dependency, which each install from a git URL would fetch.
const GITHUB_PACKAGE = '@octokit/openapi@24.0.0';
const GITHUB = `${FOLDER}/node_modules/@octokit/openapi/generated/api.github.com`;
const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>process.stderr.write(JSON.stringify(process.resourceUsage())))`;

function measure(title, file) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, 'dist/cli/main.js', 'preview', file],
    { encoding: 'utf8', maxBuffer: 2 ** 30 },
  );
  const elapsed = (performance.now() - start) / 1000;
  assert.equal(status, 0, stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.split('\n').at(-1));
  // On a busy machine, the time spent waiting for a core does not count.
  const seconds = Math.min(elapsed, (userCPUTime + systemCPUTime) / 1e6);
  const megabytes = maxRSS / 1024;
  const failures = Number(/from ([\d,]+) failures/.exec(stdout)[1].replaceAll(',', ''));
  const size = (statSync(file).size / 2 ** 20).toFixed(0);
  console.log(
    `  ${`${title} (${size} MB)`.padEnd(48)} ${seconds.toFixed(1).padStart(4)} s ${megabytes.toFixed(0).padStart(5)} MB  ${failures} failures`,
  );
  if (seconds >= 10 || megabytes >= 1024) {
    console.log('    This is over the limit of 10 s and 1 GB.');
    process.exitCode = 1;
  }
  return { seconds, failures };
}

function measureData(title, data) {
  const file = `${FOLDER}/input.json`;
  writeFileSync(file, JSON.stringify(data, null, 2));
  const result = measure(title, file);
  rmSync(file);
  return result;
}

/** Every second request fails, each with its own path and reference. */
function recordingOf(count) {
  const refusals = BACKENDS.filter(({ status }) => status >= 400);
  const replies = Array.from({ length: count }, (_, at) => {
    const { status, body, headers } = refusals[(at >> 1) % refusals.length];
    const request = { url: `/items/${at}?page=2`, sent: { authorization: 'Bearer a1b2c3d4e5' } };
    return at % 2
      ? { ...request, status: 200, body: { text: 'An ordinary record. '.repeat(100) } }
      : { ...request, status, body, headers: { ...headers, 'x-request-id': `req-${at}` } };
  });
  return harOf(replies);
}

/** Each operation has a schema of its own, with five codes. */
function documentOf(count) {
  const paths = Array.from({ length: count }, (_, at) => {
    const code = { enum: ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}_${at}`) };
    const content = { 'application/json': { schema: { properties: { code } } } };
    return [`/items/${at}`, { post: { responses: { 409: { content } } } }];
  });
  return { openapi: '3.1.0', paths: Object.fromEntries(paths) };
}

function measureGrowth(unit, size, make, failuresEach) {
  const [small, large] = [size, size * 10].map((count) => {
    const { seconds, failures } = measureData(`${count} ${unit}`, make(count));
    assert.equal(failures, count * failuresEach);
    return seconds;
  });
  assert(
    large < small * 12,
    `Ten times the ${unit} take ${(large / small).toFixed(1)} times as long`,
  );
}

mkdirSync(FOLDER, { recursive: true });
if (!existsSync(`${GITHUB}.json`)) {
  const flags = ['--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix', FOLDER, ...flags, GITHUB_PACKAGE], {
    stdio: 'inherit',
  });
}

console.log('\nThe preview command in one language: time, peak memory, and what it found');
measureGrowth('requests in a HAR file', 2000, recordingOf, 0.5);
measureGrowth('operations in an OpenAPI document', 200, documentOf, 5);

const documented = Object.values(JSON.parse(readFileSync(`${GITHUB}.json`, 'utf8')).paths)
  .flatMap(Object.values)
  .flatMap(({ responses }) => Object.keys(responses).filter((status) => status >= 400));
const { failures } = measure("GitHub's OpenAPI document", `${GITHUB}.json`);
assert(failures >= documented.length, 'Each documented error gives at least one failure');
assert.equal(measure('The same with no $ref', `${GITHUB}.deref.json`).failures, failures);
