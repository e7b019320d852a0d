import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';
import { listOf } from '../support/linear.js';

const cli = useCommand();
const show = (replies, config = {}, languages = 'en') =>
  cli.run(`preview a.json --config c.json --language ${languages}`, {
    'a.json': replies,
    'c.json': config,
  }).stdout;
const refusal = (body, status = 400, headers = {}) => [{ status, body, headers }];
const codes = (entries) => ({ catalog: { en: { codes: entries } } });

test('the list is grouped by request, and ends with a summary', () => {
  const soldOut = { method: 'post', url: '/orders', status: 409, body: { code: 'sold_out' } };
  const replies = [
    soldOut,
    { url: '/basket', status: 0 },
    { ...soldOut, status: 400, body: { message: 'Pick a weekday.' } },
    soldOut,
  ];
  const config = { ...codes({ sold_out: 'Sold out.' }), http: { network: 'You are offline.' } };
  expect(show(replies, config)).toMatchInlineSnapshot(`
    "POST /orders
      400  (action: fix)
        en  Pick a weekday.  [server]
      409 sold_out  (2 times, action: reload)
        en  Sold out.  [your config: sold_out]

    /basket
      no answer  (action: retry)
        en  You are offline.  [your config]

    3 messages from 4 failures. None needs attention.
    "
  `);
});

test.each([
  ['a code with no entry', refusal({ code: 'too_late' }), codes({}), 'en', /no entry for too_late/],
  ['a generic text', refusal({ code: 'too_late' }), {}, 'en', /text is generic/],
  [
    'a missing translation',
    refusal({ code: 'a_a' }),
    codes({ a_a: 'A.' }),
    'de',
    /not translated into German/,
  ],
  [
    'a missing value',
    refusal({ code: 'a_a' }),
    codes({ a_a: '{left} left.' }),
    'en',
    /needs \{left\}/,
  ],
  [
    'a hidden text',
    refusal({ code: 'a_a', message: 'SELECT id FROM seats' }, 409),
    {},
    'en',
    /hidden .*SELECT/,
  ],
  [
    "the server's language",
    refusal({ code: 'a_a', message: 'We are closed.' }),
    {},
    'de',
    /may not be in German/,
  ],
  [
    "a label's translation",
    refusal({ errors: { 'items.0.sku': ["can't be blank"] } }, 422),
    { catalog: { en: { labels: { 'items.*.sku': 'Product' } } } },
    'de',
    /labels\.items\.\*\.sku is not translated/,
  ],
  [
    'a thrown error',
    [{ status: 0, kind: 'other', error: { name: 'Error', code: 'E_FULL', message: 'x' } }],
    {},
    'en',
    /Nothing gives/,
  ],
])(
  '%s is marked, and the entry that is shown closes the gap',
  (_, replies, config, language, problem) => {
    const before = show(replies, config, language);
    expect(before).toMatch(problem);
    expect(before).toContain('1 needs attention');
    const [entry] = /"catalog": .*/.exec(before);
    const added = JSON.parse(`{${entry.replace('…', 'Unser Text.')}}`);
    const after = show(replies, { catalog: { ...config.catalog, ...added.catalog } }, language);
    expect(after).toContain('Unser Text.');
    expect(after).toContain('None needs attention');
  },
);

test.each([
  ['a generic text', { code: 'a_a' }, {}, 'en'],
  ['a hidden text', { code: 'a_a', message: 'SELECT id FROM seats' }, {}, 'en'],
  ["the server's text", { code: 'a_a', message: 'We are closed.' }, {}, 'de'],
  ['the English entry', { code: 'a_a' }, { en: { codes: { a_a: 'A.' } } }, 'de'],
  ['a regional language', { code: 'a_a' }, {}, 'de-CH'],
])('an entry that lacks a value is to be corrected, not added: %s', (_, body, more, language) => {
  const tag = language.slice(0, 2);
  const catalog = { ...more, [tag]: { codes: { a_a: '{left}.' } } };
  const output = show(refusal(body), { catalog }, language);
  expect(output).toContain(`remove the placeholder in: "catalog": { "${tag}": `);
  expect(output).not.toMatch(/Add:|not translated/);
});

test("a language with no entry is still asked for one, if English's lacks a value", () => {
  expect(show(refusal({ code: 'a_a' }), codes({ a_a: '{left}.' }), 'de')).toContain(
    'Add: "catalog": { "de": ',
  );
});

test('the reference line is not labelled as a code', () => {
  expect(show(refusal('', 500, { 'x-request-id': 'abc123' }))).toContain(
    'Reference: abc123  [built-in: the reference line]',
  );
});

test("a config's text that another language shows too is labelled", () => {
  const output = show([{ status: 0 }], { http: { network: 'Offline.' } }, 'en,en-GB,de');
  expect(output.match(/\[.*\]/g)).toEqual([
    '[your config]',
    '[your config]',
    '[your config, same text as in en]',
  ]);
});

test('a reply with no code is pointed to a handling entry', () => {
  const [entry] = /"handling": .*/.exec(show(refusal('')));
  const config = JSON.parse(`{${entry.replace('…', 'wrong_credentials')}}`);
  expect(show(refusal(''), config)).toMatch(/Wrong username[^]*None needs attention/);
});

test("a status's own text, a crash and a reply in the user's language need no attention", () => {
  const german = refusal({ message: 'Wir haben geschlossen.' }, 409, {
    'content-language': 'de-DE',
  });
  expect(show([...german, { status: 404 }, { status: 500 }], {}, 'de')).toContain(
    'None needs attention',
  );
  expect(show(german)).toContain('may not be in English');
});

test('a function that fails is marked', () => {
  const config = 'export default { http: { status: { 404: () => window.text } } };';
  const { stdout } = cli.run('preview a.json --config c.mjs', {
    'a.json': [{ status: 404 }],
    'c.mjs': config,
  });
  expect(stdout).toContain('status.404 failed');
});

test('a field message that no line shows is listed', () => {
  const replies = refusal({ code: 'a_a', errors: { day: ['Pick a weekday.'] } }, 422);
  expect(show(replies, { http: { status: { 422: 'Check the form.' } } })).toContain(
    'Pick a weekday.  [at the field day]',
  );
});

test('text from a file cannot control the terminal', () => {
  const replies = [{ method: 'GET\u009b2J', url: '/a\u001b[31m\u202e\nPOST /b', status: 404 }];
  const outputs = [
    show(replies),
    cli.run('preview a.json --json', {}, { FORCE_COLOR: '1' }).stdout,
  ];
  for (const output of outputs) expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(outputs[0]).toContain('/a\\u001b[31m\\u202e POST /b');
});

test("the manual's sample is what the example prints", () => {
  cpSync('examples/preview', cli.folder, { recursive: true });
  const sample = /^npx error-message-resolver (.*)\n```\n\n```text\n([^`]*)/m;
  const [, line, output] = sample.exec(readFileSync('docs/preview.md', 'utf8'));
  const { stdout } = cli.run(line);
  for (const part of output.split('\n…\n')) expect(stdout).toContain(part);
});

test('a reader that stops early is not an error', () => {
  cli.write({ 'a.json': listOf(2000, (at) => ({ url: `/${at}`, status: 404 })) });
  const line = `set -o pipefail; "${process.execPath}" "${cli.bin}" preview a.json | head -1`;
  const result = spawnSync('bash', ['-c', line], { cwd: cli.folder, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: '/0\n', stderr: '' });
});

// util-linux's `script` gives the command a real terminal.
test.runIf(process.platform === 'linux')(
  'a terminal gets colour, progress and wrapped lines',
  () => {
    cli.write({ 'a.json': [{ status: 404 }] });
    const inTerminal = (env) =>
      execFileSync(
        'script',
        [
          '-qec',
          `stty cols 44; "${process.execPath}" "${cli.bin}" preview a.json --language en,ja`,
          '/dev/null',
        ],
        {
          cwd: cli.folder,
          env: { PATH: process.env.PATH, TERM: 'xterm-256color', ...env },
          encoding: 'utf8',
        },
      );
    const output = inTerminal();
    expect(output).toMatch(/^Reading a\.json…/);
    expect(output).toContain('[32m404');
    expect(inTerminal({ NO_COLOR: '1' })).not.toContain('[32m');

    const lines = stripVTControlCharacters(output.split('[0K').at(-1)).split('\r\n');
    const widthOf = (line) => line.replace(/[\u3000-\uffef]/g, '..').length;
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(44);
    expect(lines.slice(2, 4)).toEqual([
      '    en  We could not find what you are',
      '        looking for. It may have been moved',
    ]);
  },
);
