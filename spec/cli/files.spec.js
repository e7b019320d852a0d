import { mkdirSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { mainsOf, useCommand } from '../support/command.js';
import { harOf } from '../support/har.js';

const cli = useCommand();
const reply = { status: 409, body: { message: 'Der Platz ist schön belegt.' } };

describe('a file as people save it', () => {
  const texts = {
    har: JSON.stringify(harOf(reply), null, 2),
    list: JSON.stringify([reply], null, 2),
    lines: `${JSON.stringify(reply)}\n${JSON.stringify(reply)}`,
    one: JSON.stringify(reply, null, 2),
    yaml: `# Shop\n---\nopenapi: 3.0.0\npaths:\n  /a:\n    get:\n      responses:\n        409:\n          content:\n            application/json:\n              example: ${JSON.stringify(reply.body)}`,
  };
  test.each([
    ['a BOM', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 with no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['CRLF and blank lines', (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}\r\n`],
  ])('%s', (_, save) => {
    const files = Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [name, save(text)]),
    );
    const rows = cli.json(`preview ${Object.keys(files).join(' ')}`, files);
    expect(new Set(mainsOf(rows))).toEqual(new Set([reply.body.message]));
    expect(rows.reduce((sum, { count }) => sum + count, 0)).toBe(6);
  });
});

test('a reply may have its headers in any usual form, and its body as text', () => {
  const replies = [
    { 'Retry-After': 60 },
    [['retry-after', '60']],
    [{ name: 'Retry-After', value: '60' }],
  ].map((headers) => ({ status: '429', headers, body: '{"code":"slow_down"}' }));
  expect(cli.json('preview a.json', { 'a.json': replies })).toMatchObject([
    {
      method: null,
      path: null,
      status: 429,
      count: 3,
      message: { code: 'slow_down', waitSeconds: 60 },
    },
  ]);
});

test('the damaged lines of a log are named, and the others are shown', () => {
  const line = JSON.stringify(reply);
  const { status, stdout, stderr } = cli.run('preview a.log', {
    'a.log': [line.slice(9), line, '', '{"level":"info"}', line.slice(0, 9)].join('\n'),
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining(reply.body.message)]);
  expect(stderr).toMatch(/Line 1 is not valid JSON[^]*Line 4 is not a reply[^]*Line 5/);
});

test('a recording with no failures says so', () => {
  const result = cli.run('preview a.har', { 'a.har': harOf({ status: 200 }) });
  expect(result).toMatchObject({ status: 0, stdout: 'No failures were found.\n' });
});

function expectRefusal({ status, stdout, stderr }, cause) {
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error-message-resolver: .*\n$/);
  expect(stderr).toMatch(cause);
}

test.each([
  ['', /It is empty/],
  [JSON.stringify(harOf(reply), null, 2).slice(0, 200), /ends too early, on line \d/],
  ['{\n  "cookie": "sid=C9912k" oops\n}', /: It is not valid JSON on line 2, column 26\.\n/],
  ['openapi: 3.0.0\npaths:\n  a: [\n b', /not valid YAML on line \d/],
  ['openapi: 9.0.0', /version 2\.0 or 3/],
  ['{"log":{"entries":7}}', /log\.entries/],
  ['{"name":"shop"}', /not a HAR file, an OpenAPI document, or a list/],
  ['Dear team: hello: there', /not a HAR file/],
  ['[{"name":"shop"}]', /Item 1 is not a reply/],
  ['null', /not a HAR file/],
  [gzipSync('[]'), /compressed/],
  [Buffer.from('[\n{"status":409,"body":"schön"}]', 'latin1'), /Line 2 is not valid UTF-8/],
])('bad input %#: one message with the file and the cause', (content, cause) => {
  const result = cli.run('preview bad.txt', { 'bad.txt': content });
  expectRefusal(result, cause);
  expect(result.stderr).toContain('bad.txt');
});

test('a file that is missing, a folder or too large is refused', () => {
  mkdirSync(cli.path('folder'));
  cli.write({ 'huge.har': '' });
  truncateSync(cli.path('huge.har'), 3 * 2 ** 30);
  expectRefusal(cli.run('preview none.har'), /none\.har: .*no such file/);
  expectRefusal(cli.run('preview folder'), /folder: .*is a folder/);
  expectRefusal(cli.run('preview huge.har'), /huge\.har: .*the limit is 250 MB/);
});

test.each([
  ['', /preview or check/],
  ['previw a.json', /not "previw"/],
  ['preview', /at least one file/],
  ['preview a.json --jsno', /no option --jsno/],
  ['preview a.json --write', /preview has no option --write/],
  ['preview a.json --html --json', /--html needs a value/],
  ['preview a.json --config a --config b', /--config only once/],
  ['preview a.json --update', /needs --snapshot/],
  ['preview a.json --language german', /not "german"/],
  ['preview a.json --html ./a.json', /would be overwritten/],
  ['preview a.json --html none/a.html', /none\/a\.html: It cannot be written/],
  ['check', /either --catalog/],
  ['check a.json', /before a\.json/],
  ['check --config a.json --write', /--write needs --catalog/],
])('a wrong call: %s', (line, cause) => expectRefusal(cli.run(line, { 'a.json': [reply] }), cause));

test.each([
  ['c.json', '{"catalgo":{}}', /c\.json: .*"catalgo"/],
  ['c.mjs', 'throw new Error("No settings\\n    at somewhere");', /c\.mjs: .*No settings/],
  ['c.ts', 'export default {', /c\.ts: It cannot be loaded/],
  ['c.mjs', 'import "./gone.js";', /c\.mjs: .*gone\.js/],
  ['c.mjs', 'export const errors = 1;', /c\.mjs: .*It exports errors/],
  ['c.mjs', 'export default { http: { custom: () => new Promise(() => {}) } };', /never settles/],
])('a bad config: %s %s', (name, text, cause) => {
  expectRefusal(
    cli.run(`preview a.json --config ${name}`, { 'a.json': [reply], [name]: text }),
    cause,
  );
});

test('--help and --version', () => {
  expect(cli.run('check --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/preview[^]*check/),
  });
  expect(cli.run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
