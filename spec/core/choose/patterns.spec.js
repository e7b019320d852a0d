import {
  ErrorMessageConfig,
  ErrorPatternMessageConfig,
  resolveErrorMessage,
} from 'error-message-resolver';
import { expect, test, vi } from 'vitest';
import { useAxios } from '../../support/errors.js';

const { resolve } = useAxios();
const patterns = () => new ErrorPatternMessageConfig();
const run = (config, error, options, onError) =>
  resolveErrorMessage(error, ErrorMessageConfig.from({ patterns: config, onError }), options);
const simple = (name, scope) => ({ name, scope, condition: 'fail', message: name });

test('captures go through functions, maps, names and chains', async () => {
  const config = patterns()
    .addParser('number', Number)
    .addParser('unit', { kb: 'shared' })
    .addCase({
      name: 'a',
      condition: /(\w+) (\w+) (\w+) (\w+) (\w+)( x)?/,
      parsers: { unit: { kb: 'kilobytes' } },
      parse: [
        (text) => text.toUpperCase(),
        ['number', (n) => n * 2],
        'unit',
        { a: 'b' },
        null,
        'number',
      ],
      message: (...values) => values.join('|'),
    });
  expect(await run(config, 'up 21 kb constructor 7')).toMatchObject({
    rule: 'pattern',
    main: 'UP|42|kilobytes|constructor|7|',
    parameters: ['UP', 42, 'kilobytes', 'constructor', '7', undefined],
  });
});

test('named groups give one object, and a g flag works every time', async () => {
  const condition = /(?<what>\w+) over (?<max>\d+)/g;
  const config = patterns().addCase({
    name: 'a',
    condition,
    parse: { max: Number },
    message: async ({ what, max }) => `${what} ${max + 1}`,
  });
  for (const error of ['size over 4', new Error('size over 4')]) {
    expect(await run(config, error)).toMatchObject({
      main: 'size 5',
      parameters: [{ what: 'size', max: 4 }],
    });
  }
  expect(condition.lastIndex).toBe(0);
});

test('a string condition means contains, and is no RegExp', async () => {
  const config = patterns().addCase({ name: 'a', condition: 'a.b', message: 'Hit' });
  expect([(await run(config, 'x a.b y')).rule, (await run(config, 'axb')).rule]).toEqual([
    'pattern',
    'builtIn',
  ]);
});

test.each([
  [{}, 'global'],
  [{ scopes: ['two', 'one'] }, 'second'],
  [{ scopes: ['one'] }, 'first'],
  [{ cases: ['later'] }, 'later'],
  [{ cases: ['first'] }, 'first'],
  [{ cases: ['other'], fallback: 'Fallback' }, 'Fallback'],
])('the options %j choose %s', async (options, main) => {
  const config = patterns()
    .addCases([
      simple('global'),
      simple('later'),
      simple('first', 'one'),
      { name: 'other', condition: 'no', message: 'x' },
    ])
    .addCases([simple('second')], 'two');
  expect((await run(config, 'fail', options)).main).toBe(main);
});

test('unknown cases and scopes go to onError', async () => {
  const onError = vi.fn();
  const message = await run(
    patterns().addCase(simple('a')),
    'fail',
    { cases: ['typo', 'a'], scopes: ['nowhere'] },
    onError,
  );
  expect(message.main).toBe('a');
  expect(onError.mock.calls.map(([{ type, source }]) => `${type} ${source}`)).toEqual([
    'option scopes.nowhere',
    'option cases.typo',
  ]);
});

test.each([JSON.parse, async (text) => JSON.parse(text)])(
  'a case whose parser fails or is async gives way to the next',
  async (parser) => {
    const onError = vi.fn();
    const config = patterns().addCases([
      { name: 'bad', condition: /(fail)/, parse: [parser], message: 'x' },
      simple('next'),
    ]);
    expect((await run(config, 'fail', {}, onError)).main).toBe('next');
    expect(onError.mock.calls[0][0].source).toBe('patterns.bad');
  },
);

test('a leaked text on a 500 becomes a kind sentence on its field', async () => {
  const message = await resolve(
    { status: 500, body: { debug: { sql: 'duplicate key value violates "users_email_key"' } } },
    {
      patterns: [
        {
          name: 'taken',
          condition: /duplicate key.*email/,
          message: 'That email is taken.',
          field: 'email',
        },
      ],
    },
  );
  expect(message.toJSON()).toMatchObject({
    main: 'That email is taken.',
    fields: { email: ['That email is taken.'] },
  });
});

test('field messages are rewritten whichever step gives main', async () => {
  const message = await resolve(
    { status: 422, body: { code: 'bad', errors: { a: ['min:3'], b: ['min:8', 'Add a digit.'] } } },
    {
      http: { errorData: { bad: 'Check the form.' } },
      patterns: [{ name: 'min', condition: /^min:(\d+)/, message: (n) => `Use ${n} or more.` }],
    },
  );
  expect(message.toJSON()).toMatchObject({
    main: 'Check the form.',
    parameters: [],
    fields: { a: ['Use 3 or more.'], b: ['Use 8 or more.', 'Add a digit.'] },
  });
});

test("allowOriginal alone shows an error's own message", async () => {
  const config = patterns()
    .allowOriginal(/^Your basket/)
    .allowOriginal({ name: 'card', condition: 'card', scope: 'pay' });
  expect((await run(config, new Error('Your basket is empty.'))).main).toBe(
    'Your basket is empty.',
  );
  expect((await run(config, new Error('The card is old.'))).rule).toBe('builtIn');
  expect((await run(config, new Error('The card is old.'), { scopes: ['pay'] })).main).toBe(
    'The card is old.',
  );
});

test('allowOriginal prefers the message to a stack or JSON that holds it', async () => {
  const body = {
    stack: 'Error: No basket.\n at a.js:1',
    message: JSON.stringify({ message: 'No basket.' }),
  };
  expect(
    (await resolve({ status: 500, body }, { patterns: patterns().allowOriginal('basket') })).main,
  ).toBe('No basket.');
});

test("extend tries the override's cases first, replaces by name and inherits parsers", async () => {
  const base = patterns()
    .addParser('loud', (text) => `${text}!`)
    .addCases([simple('a'), simple('b')]);
  const team = base
    .extend(patterns().addCase({ ...simple('b'), message: 'team b' }))
    .addCase({ name: 'c', condition: /(hey)/, parse: ['loud'], message: String });
  expect([
    (await run(team, 'fail')).main,
    (await run(team, 'hey')).main,
    (await run(base, 'fail')).main,
  ]).toEqual(['team b', 'hey!', 'a']);
});

test.each([
  [simple('a'), '"a"'],
  [{ ...simple('b'), parse: ['nope'] }, 'nope'],
  [{ ...simple('b'), parse: [5] }, 'parser'],
  [{ ...simple('b'), condition: 5 }, 'condition'],
  [{ ...simple('b'), mesage: 'x' }, 'mesage'],
  [{ condition: 'x', message: 'x' }, 'name'],
  [{ name: 'b', condition: 'x' }, 'message'],
])('the case %j is refused', (definition, name) => {
  expect(() => patterns().addCase(simple('a')).addCase(definition)).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(name) }),
  );
});
