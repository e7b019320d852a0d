import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const cli = useCommand();
const LINE = 'preview a.json --config c.json --snapshot snap.json';
const soldOut = { method: 'POST', url: '/orders', status: 409, body: { code: 'sold_out' } };
const crash = (id) => ({ url: '/Ärger', status: 500, headers: { 'x-request-id': id } });
const configOf = (text, more) => ({ catalog: { en: { codes: { sold_out: text } } }, ...more });
const record = (replies, env) =>
  cli.run(`${LINE} --update`, { 'a.json': replies, 'c.json': configOf('Sold out.') }, env);

test('a snapshot of format 1 holds', () => {
  const message = { method: 'POST', path: '/orders', status: 409, kind: 'http', code: 'sold_out' };
  const snapshot = {
    version: 1,
    messages: [{ ...message, language: 'en', main: 'Sold out.', action: 'fix' }],
  };
  const config = configOf('Sold out.', { handling: { codes: { sold_out: { action: 'fix' } } } });
  const saved = JSON.stringify(snapshot, null, 4).replaceAll('\n', '\r\n');
  const result = cli.run(LINE, { 'a.json': [soldOut], 'c.json': config, 'snap.json': saved });
  expect(result).toMatchObject({ status: 0, stdout: '1 message matches snap.json.\n' });
  cli.run(`${LINE} --update`);
  expect(cli.read('snap.json')).toBe(`${JSON.stringify(snapshot, null, 2)}\n`);
});

test('order, counts, references, the day and the machine do not change the file', () => {
  const busy = {
    url: '/z',
    status: 429,
    headers: { 'retry-after': 'Fri, 01 Jan 2038 00:00:00 GMT' },
  };
  const late = { status: 422, body: { errors: { day: ['must be after 2027-03-01'] } } };
  record([soldOut, crash('req-1111'), busy, late], { TZ: 'Pacific/Auckland', LC_ALL: 'sv_SE' });
  const first = cli.read('snap.json');
  record([late, busy, crash('7'), crash('req-2222'), soldOut, soldOut], {
    TZ: 'America/Lima',
    LC_ALL: 'de_DE',
  });
  expect(cli.read('snap.json')).toBe(first);
  expect(first).toContain('Reference: {reference}');
  expect(first).not.toMatch(/ days/);
});

test('a changed, a removed and a new message fail, and the file stays', () => {
  record([soldOut, { url: '/old', status: 410 }]);
  const before = cli.read('snap.json');
  const { status, stdout } = cli.run(LINE, {
    'a.json': [soldOut, { url: '/new', status: 410 }],
    'c.json': configOf('None left.'),
  });
  expect([status, cli.read('snap.json')]).toEqual([1, before]);
  expect(stdout).toMatch(
    /POST \/orders {2}409 sold_out {2}en\n +before: +Sold out\.\n.*\n +after: +None left\./,
  );
  expect(stdout).toMatch(/\/old .*\n +removed: [^]*\/new .*\n +new: [^]*3 messages differ/);
});

test.each([{ action: 'contact' }, { field: 'sku' }, { silent: true }, { retryable: true }])(
  'a change that leaves the text alone fails too: %j',
  (handling) => {
    record([soldOut]);
    const config = configOf('Sold out.', { handling: { codes: { sold_out: handling } } });
    const { status, stdout, stderr } = cli.run(`${LINE} --json`, { 'c.json': config });
    expect([status, JSON.parse(stdout).length]).toEqual([1, 1]);
    expect(stderr.split('after:')[1]).toContain(Object.keys(handling)[0]);
  },
);

test('a missing, damaged or newer snapshot is never taken for a match', () => {
  cli.write({ 'a.json': [soldOut], 'c.json': {} });
  for (const [snapshot, cause] of [
    [undefined, /no such snapshot.*--update/],
    ['<<<<<<< HEAD', /not valid JSON/],
    [{ version: 1, messages: [{}] }, /Message 1 is damaged/],
    [{ version: 2, messages: [] }, /version 2/],
  ]) {
    const result = cli.run(LINE, snapshot && { 'snap.json': snapshot });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  }
});

test('--update replaces a merge conflict, but not another JSON file', () => {
  cli.write({ 'snap.json': '<<<<<<< HEAD' });
  expect(record([soldOut]).status).toBe(0);
  cli.write({ 'snap.json': '{"en":{}}' });
  expect([record([soldOut]).status, cli.read('snap.json')]).toEqual([2, '{"en":{}}']);
});

test('a message counts once, however many languages it has', () => {
  const line = 'preview a.json --config c.json --language en,de';
  const files = { 'a.json': [{ status: 404 }, { status: 500 }], 'c.json': {} };
  expect(cli.run(line, files).stdout).toContain('2 messages from 2 failures');
  const run = (more, changed) => cli.run(`${line} --snapshot s.json ${more}`, changed).stdout;
  expect(run('--update')).toBe('Wrote 2 messages in 2 languages to s.json.\n');
  expect(run('')).toBe('2 messages in 2 languages match s.json.\n');
  expect(run('', { 'c.json': { http: { status: { 404: 'Gone.' } } } })).toContain(
    '1 message differs',
  );
});
