import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { mainsOf, useCommand } from '../support/command.js';
import { listOf } from '../support/linear.js';
import { useServer } from '../support/server.js';

const cli = useCommand();
const api = useServer();

const json = (media) => ({ content: { 'application/json': media } });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const documentOf = (responses, schemas) => ({
  openapi: '3.1.0',
  paths: { '/orders/{id}': { parameters: [], put: { responses } } },
  components: { schemas },
});
const preview = (responses, schemas, options = '') =>
  cli.json(`preview api.json ${options}`, { 'api.json': documentOf(responses, schemas) });
const codesOf = (schema, schemas) =>
  preview({ 409: json({ schema }) }, schemas).map(({ message }) => message.code);

test('each example of an error is shown, wherever it stands', () => {
  const said = (word) => ({ message: `The ${word} is closed.` });
  const rows = preview(
    {
      200: json({ example: said('success') }),
      400: json({ example: said('shop') }),
      403: json({ examples: { a: { value: said('bar') }, b: ref('Named') } }),
      404: json({ schema: { oneOf: [{ example: said('gate') }, { examples: [said('door')] }] } }),
      409: json({ schema: object({ message: { example: 'The till is closed.' } }) }),
      410: { content: { 'text/plain': { example: 'The yard is closed.' } } },
    },
    { Named: { value: said('cafe') } },
  );
  expect(mainsOf(rows)).toEqual(
    ['shop', 'bar', 'cafe', 'gate', 'door', 'till', 'yard'].map((word) => said(word).message),
  );
  expect(rows[0]).toMatchObject({ method: 'PUT', path: '/orders/{id}', status: 400, count: 1 });
});

test('a response for many statuses takes the one that its body names', () => {
  const rows = preview({
    '4XX': json({ example: { status: 404 } }),
    '5XX': { description: 'Down' },
    default: json({ examples: { a: { value: { error: { code: 503 } } }, b: { value: {} } } }),
  });
  expect(rows.map(({ status }) => status)).toEqual([404, 500, 503, 400]);
});

test("a header's example is sent, and no wait is made up", () => {
  const rows = preview({
    429: { headers: { 'Retry-After': { schema: { type: 'integer', example: 120 } } } },
    503: {
      headers: { 'Retry-After': { schema: { type: 'integer' } } },
      ...json({ schema: object({ retry_after: { type: 'integer' } }) }),
    },
  });
  expect(rows.map(({ message }) => message.waitSeconds)).toEqual([120, null]);
});

const code = (...values) => object({ code: { enum: values } });

test.each([
  ['an enum', code('a_a', 'b_b', null), {}],
  ['a nested error', object({ error: code('a_a', 'b_b') }), {}],
  ['a list of errors', object({ errors: { type: 'array', items: code('a_a', 'b_b') } }), {}],
  ['constants', object({ error: { oneOf: [{ const: 'a_a' }, { const: 'b_b' }] } }), {}],
  ['a choice of schemas', { anyOf: [code('a_a'), ref('B')] }, { B: code('b_b') }],
  ['a narrowed base', { allOf: [code('a_a', 'b_b'), ref('B')] }, { B: code('a_a', 'b_b', 'c_c') }],
  ['an open enum', object({ code: { 'x-extensible-enum': ['a_a', 'b_b'] } }), {}],
  [
    'a code beside other enums',
    object({ level: { enum: ['low', 'high'] }, type: { enum: ['x_x', 'y_y'] }, code: ref('C') }),
    { C: { enum: ['a_a', 'b_b'] } },
  ],
  [
    'a discriminator',
    ref('Base'),
    {
      Base: object(
        { code: { type: 'string' } },
        { discriminator: { propertyName: 'code', mapping: { a_a: ref('A').$ref, b_b: 'B' } } },
      ),
      A: { allOf: [ref('Base'), object({ left: { type: 'integer' } })] },
      B: { allOf: [ref('Base')] },
    },
  ],
  [
    'circular schemas',
    ref('A'),
    {
      A: { allOf: [ref('A'), code('a_a', 'b_b'), object({ cause: ref('A'), data: ref('B') })] },
      B: object({ errors: { items: ref('A') }, loop: ref('C') }),
      C: ref('D'),
      D: ref('C'),
    },
  ],
])('a body is made for each code in %s', (_, schema, schemas) => {
  expect(codesOf(schema, schemas)).toEqual(['a_a', 'b_b']);
});

test('a code may be a number', () => expect(codesOf(code(1001, 1002))).toEqual(['1001', '1002']));

test('records that all refer to each other end, and do not hide the code after them', () => {
  const links = Object.fromEntries(listOf(40, (at) => [`link${at}`, ref(`R${at}`)]));
  const records = Object.fromEntries(listOf(40, (at) => [`R${at}`, object(links)]));
  expect(codesOf(object({ ...links, code: { enum: ['a_a'] } }), records)).toEqual(['a_a']);
});

test('a made body fills placeholders, has no made-up message, and yields to an example', () => {
  const schema = object({
    code: { enum: ['low_stock', 'too_late', 'closed'] },
    message: { type: 'string' },
    left: { type: 'integer' },
    product: { type: 'string' },
  });
  const example = { code: 'closed', message: 'We open at nine.' };
  cli.write({
    'c.json': { catalog: { en: { codes: { low_stock: '{left} of {product} left.' } } } },
  });
  const rows = preview({ 409: json({ schema, example }) }, {}, '--config c.json');
  expect(mainsOf(rows).slice(0, 2)).toEqual(['We open at nine.', '3 of ‹product› left.']);
  expect(rows.slice(2)).toMatchObject([{ message: { code: 'too_late', rule: 'builtIn' } }]);
});

test('OpenAPI 2.0 in YAML, with numeric keys, a merge and a date', () => {
  const text = `swagger: 2.0
x-shared: &shared
  404: { $ref: '#/responses/Missing' }
paths:
  /a:
    get:
      responses:
        <<: *shared
        409:
          schema: { properties: { code: { enum: [sold_out] } } }
responses:
  Missing:
    examples:
      application/json: { code: moved, day: 2026-03-02 }
`;
  const config = { catalog: { en: { codes: { moved: 'Moved on {day}.', sold_out: 'Gone.' } } } };
  const rows = cli.json('preview api --config c.json', { api: text, 'c.json': config });
  expect(mainsOf(rows)).toEqual(['Moved on 2026-03-02.', 'Gone.']);
});

test('a document may be split over files, each with its own references', () => {
  const rows = cli.json('preview my/api.yaml', {
    'my/api.yaml': "openapi: 3.0.3\npaths:\n  /a:\n    $ref: 'my paths/a.yaml'\n",
    'my/my paths/a.yaml': "get:\n  responses:\n    409: { $ref: '../shared.json#/Refused' }\n",
    'my/shared.json': `\uFEFF${JSON.stringify({ Refused: json({ schema: { $ref: '#/Code' } }), Code: code('a_a') })}`,
  });
  expect(rows).toMatchObject([{ path: '/a', message: { code: 'a_a' } }]);
});

test('a part that cannot be read is named, the rest is shown, and nothing is fetched', async () => {
  let requests = 0;
  const remote = api.url((_, response) => response.end(`${++requests}`));
  const document = documentOf({
    200: { $ref: '#/not/needed' },
    400: { $ref: `${remote}?key=K5511x` },
    401: { $ref: 'gone.yaml#/A' },
    402: { $ref: 'broken.yaml' },
    403: json({ schema: ref('Typo') }),
    409: json({ example: { message: 'The shop is closed.' } }),
  });
  const { status, stdout, stderr } = cli.run('preview api.json', {
    'api.json': document,
    'broken.yaml': 'a: [',
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('The shop is closed.')]);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining(`${remote} is left out, because this command never uses the network`),
    expect.stringMatching(/gone\.yaml#\/A .*no such file/),
    expect.stringMatching(/broken\.yaml.*not valid YAML/),
    expect.stringContaining('#/components/schemas/Typo'),
  ]);
  // The server answers in turn, so an earlier request would have been counted by now.
  expect(await (await fetch(remote)).text()).toBe('1');
});

test.each(['2.0', '3.0', '3.1'])("ReadMe's example documents of version %s", (version) => {
  const folder = resolve('node_modules/@readme/oas-examples', version);
  const names = readdirSync(`${folder}/json`)
    .filter((name) => name.endsWith('.json'))
    .map((name) => name.replace('.json', ''))
    .filter((name) => existsSync(`${folder}/yaml/${name}.yaml`));
  const copies = (format) =>
    Object.fromEntries(
      names.map((name) => [
        `${name}.${format}`,
        readFileSync(`${folder}/${format}/${name}.${format}`),
      ]),
    );
  const [fromJson, fromYaml] = ['json', 'yaml'].map((format) =>
    cli.json(`preview ${Object.keys(copies(format)).join(' ')}`, copies(format)),
  );
  expect(fromYaml).toEqual(fromJson);

  const shown = fromJson.map(({ method, path, status }) => `${method} ${path} ${status}`);
  const documented = Object.values(copies('json')).flatMap((text) =>
    Object.entries(JSON.parse(text).paths ?? {}).flatMap(([path, item]) =>
      Object.entries(item).flatMap(([method, { responses = {} }]) =>
        Object.keys(responses)
          .filter((status) => status >= 400)
          .map((status) => `${method.toUpperCase()} ${path.split('#')[0]} ${status}`),
      ),
    ),
  );
  expect(documented.length).toBeGreaterThan(20);
  expect(documented.filter((response) => !shown.includes(response))).toEqual([]);
});
