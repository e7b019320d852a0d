import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const cli = useCommand();
const apiOf = (...medias) => ({
  openapi: '3.0.3',
  paths: Object.fromEntries(
    medias.map((media, at) => [
      `/${at}`,
      { get: { responses: { 409: { content: { 'application/json': media } } } } },
    ]),
  ),
});
const schemaOf = (properties) => ({ schema: { properties } });
const TWO_CODES = apiOf(schemaOf({ code: { enum: ['a_a', 'b_b'] }, left: { type: 'integer' } }));
const listed = (problems) => problems.map((problem) => Object.values(problem).join(' '));
const check = (codes, api) =>
  listed(
    cli.json('check --catalog k.json --openapi api.json', {
      'k.json': { en: { codes } },
      'api.json': api,
    }),
  );

test('it lists what checkCatalog does, and exits with 1', () => {
  const catalog = {
    en: { codes: { a_a: '{left} left.', b_b: 'B.' }, texts: { not_fuond: 'Gone.' } },
    de: { codes: { a_a: 'Noch {rest}.', b_b: '' } },
  };
  const { status, stdout } = cli.run('check --catalog k.json', { 'k.json': catalog });
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "English (en)
      unknown  texts.not_fuond  (there is no such built-in text)

    German (de)
      params   codes.a_a  (its placeholders differ from the English entry's)
      missing  codes.b_b

    k.json has 3 problems.
    "
  `);
});

test('a sound catalog in a config exits with 0', () => {
  const config =
    "export default { catalog: { en: { codes: { a_a: '{left} left.', b_b: 'B.' } } } };";
  const result = cli.run('check --config c.mjs --openapi api.json', {
    'c.mjs': config,
    'api.json': TWO_CODES,
  });
  expect(result).toMatchObject({ status: 0, stdout: 'c.mjs has no problems.\n', stderr: '' });
});

test('a placeholder must be one that a body of its own code can fill', () => {
  const api = apiOf(
    {
      schema: {
        oneOf: [
          schemaOf({ code: { const: 'a_a' }, params: schemaOf({ max: { type: 'number' } }).schema })
            .schema,
          schemaOf({ code: { const: 'b_b' }, ok: { type: 'boolean' } }).schema,
        ],
      },
    },
    {
      ...schemaOf({ code: { type: 'string' }, day: { type: 'string' } }),
      example: { code: 'c_c', hour: 9 },
    },
    schemaOf({ code: { const: 'd_d' }, meta: { type: 'object' } }),
  );
  const codes = {
    a_a: 'At most {max}.',
    b_b: ['B.', '{max}'],
    c_c: '{day} at {hour}.',
    d_d: '{anything}',
  };
  expect(check(codes, api)).toEqual(['en codes.b_b params']);
  expect(check({ ...codes, b_b: '{ok}', c_c: '{max}' }, api)).toEqual([
    'en codes.b_b params',
    'en codes.c_c params',
  ]);
});

test("field errors' codes need entries, a broader type may have one, and other enums are no codes", () => {
  const api = apiOf(
    schemaOf({
      type: { enum: ['card_error', 'api_error'] },
      code: { enum: ['a_a'] },
      currency: { enum: ['EUR', 'USD'] },
      errors: {
        items: schemaOf({ field: { type: 'string' }, code: { enum: ['name_banned'] } }).schema,
      },
    }),
  );
  expect(check({ a_a: 'A.', api_error: 'B.', EUR: 'C.' }, api)).toEqual([
    'en codes.EUR unknown',
    'en codes.name_banned missing',
  ]);
});

test('several documents may share a catalog', () => {
  const files = {
    'k.json': {},
    'a.json': TWO_CODES,
    'b.json': apiOf({ example: { error: 'c_c' } }),
  };
  const problems = cli.json('check --catalog k.json --openapi a.json --openapi b.json', files);
  expect(problems.map(({ key }) => key)).toEqual(['codes.a_a', 'codes.b_b', 'codes.c_c']);
});

test.each([
  ['--catalog', [], /not a catalog/],
  ['--catalog', { en: { code: {} } }, /"code"/],
  ['--catalog', { en: { codes: { a_a: 'Add {amount.' } } }, /a_a/],
  ['--config', {}, /no catalog/],
])('%s %j is refused', (option, content, cause) => {
  const result = cli.run(`check ${option} k.json`, { 'k.json': content });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

describe('--write', () => {
  const LINE = 'check --catalog k.json --openapi api.json --write';

  test.each([
    [
      'tabs, CRLF, escapes and numeric keys',
      '{\r\n\t"en": {\r\n\t\t"codes": {\r\n\t\t\t"b_b": ["\\u00e4", "B."],\r\n\r\n\t\t\t"7": "C."\r\n\t\t}\r\n\t}\r\n}',
      '{\r\n\t"en": {\r\n\t\t"codes": {\r\n\t\t\t"b_b": ["\\u00e4", "B."],\r\n\r\n\t\t\t"7": "C.",\r\n\t\t\t"a_a": ""\r\n\t\t}\r\n\t}\r\n}',
    ],
    ['one line', '{"en":{"codes":{"a_a":""}}}', '{"en":{"codes":{"a_a":"","b_b":""}}}'],
    [
      'a section on one line',
      '{\n  "en": { "codes": { "a_a": "A." } }\n}\n',
      '{\n  "en": { "codes": { "a_a": "A.", "b_b": "" } }\n}\n',
    ],
    [
      'an empty section, no section, and a region that reads its base',
      '{\n    "en": {\n        "codes": {}\n    },\n    "de": {},\n    "de-CH": {}\n}\n',
      '{\n    "en": {\n        "codes": {\n            "a_a": "",\n            "b_b": ""\n        }\n    },\n    "de": {\n        "codes": {\n            "a_a": "",\n            "b_b": ""\n        }\n    },\n    "de-CH": {}\n}\n',
    ],
    [
      'a new catalog',
      '{}\n',
      `${JSON.stringify({ en: { codes: { a_a: '', b_b: '' } } }, null, 2)}\n`,
    ],
  ])('it keeps %s, and a second run changes nothing', (_, before, after) => {
    expect(cli.run(LINE, { 'k.json': before, 'api.json': TWO_CODES }).status).toBe(1);
    expect(cli.read('k.json')).toBe(after);
    expect(cli.run(LINE).stdout).not.toContain('Added');
    expect(cli.read('k.json')).toBe(after);
  });

  test('it keeps the encoding, the permissions and a link', () => {
    const wide = (codes) => Buffer.from(`\uFEFF${JSON.stringify({ en: { codes } })}`, 'utf16le');
    cli.write({ 'real.json': wide({ a_a: 'Ä.' }), 'api.json': TWO_CODES });
    chmodSync(cli.path('real.json'), 0o640);
    symlinkSync('real.json', cli.path('k.json'));
    cli.run(LINE);
    expect(readFileSync(cli.path('real.json'))).toEqual(wide({ a_a: 'Ä.', b_b: '' }));
    expect(statSync(cli.path('real.json')).mode & 0o777).toBe(0o640);
    expect(lstatSync(cli.path('k.json')).isSymbolicLink()).toBe(true);
  });

  test('a write that fails halfway leaves the file as it was', () => {
    cli.write({ 'k.json': { en: { codes: { a_a: 'A. '.repeat(2000) } } }, 'api.json': TWO_CODES });
    const before = cli.read('k.json');
    const line = `ulimit -f 2; "${process.execPath}" "${cli.bin}" ${LINE}`;
    const result = spawnSync('bash', ['-c', line], { cwd: cli.folder, encoding: 'utf8' });
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('k.json: It cannot be written'),
    });
    expect([cli.read('k.json'), readdirSync(cli.folder)]).toEqual([before, ['api.json', 'k.json']]);
  });
});
