import { describe, expect, test } from 'vitest';
import { readAnyBody } from '../../../../lib/plugins/any-api/body/read-body.ts';

const TEXT = 'Pick a later day.';
const OTHER = 'The desk is closed on Sundays.';
const read = (data, status = 422, failure = null) =>
  readAnyBody({ data, status }, () => {}, failure);
const listed = (...errors) => ({ errors: errors.map((error) => ({ message: TEXT, ...error })) });
const located = (loc, type = 'value_error') => ({ detail: [{ loc, type, msg: TEXT }] });
const textsOf = ({ issues, sentences }) => [...issues, ...sentences].map(({ text }) => text);

// prettier-ignore
test.each([
  [{ items: { 0: [TEXT] } }, 'items.0'],
  [{ items: { non_field_errors: [TEXT] } }, 'items'],
  [{ errors: { years: [{}, { 2024: [TEXT] }] } }, 'years.1.2024'],
  [{ errors: { grid: { 0: [{}, { qty: [TEXT] }] } } }, 'grid.0.1.qty'],
  [{ errors: { grid: [[], [[], [TEXT]]] } }, 'grid.1.1'],
  [{ errors: { items: [{ 3: [{ qty: [TEXT] }] }] } }, 'items.3.qty'],
  [listed({ message: null, property: '0', children: [{ property: '0', constraints: { min: TEXT } }] }), '0.0'],
  [{ errors: { 'gift.message': TEXT } }, 'gift.message'],
  [{ errors: { 'promo.code': 'invalid' } }, 'promo.code'],
  [located(['body', 'query', 'text']), 'query.text'],
  [listed({ location: 'body', path: 'params.size' }), 'params.size'],
  [listed({ source: { pointer: '/data/attributes/body/text' } }), 'body.text'],
  [located(['file', 'avatar']), 'avatar'],
  [located(['form', 'title']), 'title'],
  [located(['file']), 'file'],
  [located(['body', 'weight', 'float']), 'weight'],
  [located(['body', 'tags', 'list[str]', 2]), 'tags.2'],
  [located(['body', 'code', 'function-after[check(), str]']), 'code'],
  [located(['body', 'stats', 'str'], 'missing'), 'stats.str'],
  [located(['body', 'stay', 'date']), 'stay.date'],
  [located(['header', 'x-desk']), ''],
  [located(['cookie', 'session']), ''],
  [listed({ in: 'header', name: 'X-Desk' }), ''],
  [listed({ location: 'headers', path: 'desk' }), ''],
  [listed({ source: { header: 'X-Desk' } }), ''],
  [{ errors: { headers: { 'x-desk': [TEXT] } } }, ''],
  [{ errors: { header: { title: [TEXT] } } }, 'header.title'],
  [{ errors: { failed: [TEXT] } }, ''],
  [{ message: 'Not saved.', checks: [{ field: 'start', detail: TEXT }] }, 'start'],
  [{ message: 'Not saved.', columns: [{ field: 'start', title: 'First day' }] }, undefined],
  [{ code: 'missing_param', message: 'Not saved.', data: { params: ['start'] } }, 'start'],
  [{ message: 'Not saved.', missingFields: ['start'] }, 'start'],
  [{ code: 'missing_colour', message: 'Not saved.', params: ['blue'] }, undefined],
])('%j is about the field %j', (body, field) => {
  expect(read(body).issues.map((issue) => issue.field)).toEqual(field === undefined ? [] : [field]);
});

test("a GraphQL path is no field, though the client drops the reply's status", () => {
  const body = listed({ path: ['bookDesk'] });
  expect(read(body, null, { error: { graphQLErrors: body.errors } }).issues[0].field).toBe('');
  expect(read(body, null).issues[0].field).toBe('bookDesk');
});

// prettier-ignore
test.each([
  [`<errors><error><message>${OTHER}</message></error><error><field>start</field><message>${TEXT}</message></error></errors>`, ['', 'start']],
  [`<errors><error>${OTHER}</error><error field="start">${TEXT}</error></errors>`, ['', 'start']],
  [`<?xml version="1.0"?><reply><message>${OTHER}</message><error><field>start</field><message>${TEXT}</message></error></reply>`, ['start']],
])('%s keeps each text with its own field', (xml, fields) => {
  const { issues } = read(xml);
  expect([issues.map(({ field }) => field), issues.at(-1).text]).toEqual([fields, TEXT]);
});

test.each([
  [listed({ row: 4 }, { line: '19' }, { rowNumber: 2, column: 3 }), [4, 19, 2]],
  [[{ row: 4, errors: { start: [TEXT, OTHER] } }], [4, 4]],
  [listed({ row: 4, field: 'start' }, { row: 5 }), [4, 5]],
  [{ message: 'Not imported.', skipped: [{ line: 4, error: TEXT }] }, [4]],
  [{ message: 'Not saved.', comments: [{ line: 4, message: TEXT }] }, []],
  [listed({ line: 1, column: 7 }, { line: 7, file: 'a.php' }), [undefined, undefined]],
  [listed({ locations: [{ line: 1, column: 7 }] }), [undefined]],
])('%j has the rows %j', (body, rows) => {
  expect(read(body).issues.map(({ row }) => row)).toEqual(rows);
});

describe('codes', () => {
  test.each([
    listed({ field: 'start', code: 'too_early' }),
    listed({ field: 'start', extensions: { code: 'too_early' } }),
    listed({ extensions: { field: 'start', code: 'too_early' } }),
    { start: [TEXT], errors: { start: [{ error: 'too_early' }] } },
    { errors: { start: { code: 'too_early' } } },
    { errors: { start: ['too_early'] } },
    { errors: [{ property: 'start', constraints: { too_early: TEXT } }] },
  ])('%j gives the field its code', (body) => {
    const { issues, codes } = read(body);
    expect(issues).toMatchObject([{ field: 'start', codes: ['too_early'] }]);
    expect(codes.filter(({ isOfField }) => !isOfField)).toEqual([]);
  });

  test('each comes with the object that carries it', () => {
    const body = { message_code: 'full', ...listed({ extensions: { code: 'few_left', left: 2 } }) };
    expect(read(body).codes).toMatchObject([
      { value: 'few_left', holder: { left: 2 } },
      { value: 'full', holder: body },
    ]);
  });
});

describe("the server's fault", () => {
  test.each([
    [400, { status: '500' }],
    [400, { code: 'DATA_LOSS' }],
    [200, { extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
  ])('on a %i, the entry %j is marked, and not its sibling', (status, entry) => {
    const { issues, isServerFault } = read(listed(entry, { code: 500, status: '409' }), 400);
    expect([isServerFault, ...issues.map((issue) => !!issue.isServerFault)]).toEqual([
      false,
      true,
      false,
    ]);
    expect(read(listed(entry), status).isServerFault).toBe(true);
  });

  test.each(['api_error', 'overloaded_error'])("a stream's %s is one", (type) => {
    expect(read({ type: 'error', error: { type, message: TEXT } }, null).isServerFault).toBe(true);
  });
});

test.each([
  [{ message: TEXT, context: OTHER }, OTHER],
  [{ message: TEXT, hint: OTHER }, OTHER],
  [{ detail: TEXT, message: OTHER }, OTHER],
  [{ detail: TEXT, title: OTHER }, OTHER],
  [listed({ context: OTHER }), OTHER],
  [{ detail: TEXT, title: 'Booking refused' }, undefined],
  [{ detail: TEXT, message: 'Validation failed' }, undefined],
  [{ detail: TEXT, message: 'Pick a later day' }, undefined],
  [{ message: TEXT, context: 'booking form' }, undefined],
  [{ message: TEXT, help: 'https://shop.example/help' }, undefined],
  [{ userMessage: TEXT, message: OTHER }, undefined],
  [{ message: 'Validation failed', context: TEXT }, undefined],
])('%j has the other half %j', (body, secondSentence) => {
  const { issues, sentences } = read(body);
  const [first] = [...issues, ...sentences];
  expect([first.text, first.secondSentence]).toEqual([TEXT, secondSentence]);
});

// prettier-ignore
test.each([
  { details: [{ violations: [{ description: OTHER }] }, { locale: 'en', message: TEXT }] },
  { message: TEXT, details: { message: OTHER, url: '/help' } },
  { errors: [{ message: TEXT, messages: [{ type: 'info', text: OTHER }] }] },
  { message: TEXT, meta: { help: { text: OTHER } } },
  { details: { message: TEXT, url: '/desks' } },
  { failed: TEXT },
])('%j says one thing', (body) => {
  expect(textsOf(read(body))).toEqual([TEXT]);
});

test('of a batch, the reasons of the failed items are read', () => {
  const results = [
    { status: 201, message: 'Booked it.' },
    { status: 409, message: TEXT },
    { id: 3, error: { message: OTHER } },
  ];
  for (const body of [results, { results }, { code: 'partial', data: { results } }]) {
    expect(textsOf(read(body, 207))).toEqual([TEXT, OTHER]);
  }
});

test.each([
  [
    'one long text on many fields',
    (keys, long) => ({ note: [{ name: 'a', keys, text: long }], a: ['is bad'] }),
  ],
  [
    'many details beside a long message',
    (keys, long) => ({
      message: long.replaceAll(' ', '_'),
      ...Object.fromEntries(keys.map((key) => [`${key}:details`, 'a b'])),
    }),
  ],
  [
    'many coded entries',
    (keys) => ({ errors: keys.map((field) => ({ field, code: 'a_b', params: [] })) }),
  ],
])('%s takes linear time', (_, make) => {
  const [, small, large] = [900, 900, 9000].map((count) => {
    const body = make(
      Array.from({ length: count }, (_, at) => `f${at}`),
      'word '.repeat(count * 10),
    );
    const start = process.cpuUsage();
    read(body);
    return process.cpuUsage(start).user / 1000;
  });
  expect(large).toBeLessThan(Math.max(300, small * 25));
});
