import * as main from 'error-message-resolver';
import * as core from 'error-message-resolver/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answered } from '../support/errors.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: 3000 };
const TEXT = 'This must be filled in by hand.';

/** Words that also name hosts, files, secrets, or the members of an error. */
const WORDS = `billing address line for international shipping contact home user net com io org svc
  local internal corp env ts js java py var etc opt www api db cache redis localhost secret key
  token sk rk eu stack trace debug request payload help links message detail error code type status
  title name field path data meta extra result items children reason cause retry after id wait
  constructor prototype length required min max pattern source location target`.split(/\s+/);

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const words = fc.array(
  fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...WORDS) },
    fc.stringMatching(/^[a-z]{1,9}\d{0,4}$/),
  ),
  { minLength: 1, maxLength: 8, size: 'max' },
);
const name = fc.oneof(
  fc.constantFrom(...WORDS),
  words.map((all) => all.join('_')),
  words.map((all) => all.join('-')),
  words.map(([first, ...rest]) => first + rest.map(capitalised).join('')),
  fc.constantFrom('straße', 'имя', '名前', 'first name', 'price:2024', 'App\\Order', 'e@mail'),
);
const row = fc.oneof(
  fc.nat(300).map(String),
  fc.uuid(),
  fc.stringMatching(/^[\da-f]{24}(?:[\da-f]{8})?$/),
  fc.stringMatching(/^[A-Za-z\d]{32}$/),
  fc.ipV4(),
  fc.constantFrom('shop.com', 'en-GB', '2027-03-01'),
);
/** These few are a server's own hosts and folders. Their messages stay, as the whole form's. */
const OF_A_SERVER =
  /^(?:var\.(?:www|lib|log)|(?:localhost|cache|redis|db)\.(?:internal|local|corp)$)/;
const anyPath = fc.oneof(
  name,
  fc.tuple(name, name).map((parts) => parts.join('.')),
  fc.tuple(name, row).map((parts) => parts.join('.')),
  fc.tuple(name, row, name).map((parts) => parts.join('.')),
);
const path = anyPath.filter((field) => !OF_A_SERVER.test(field));

const SHAPES = {
  'a map of lists': (field) => ({ errors: { email: [TEXT], [field]: [TEXT] } }),
  'a map of texts': (field) => ({ errors: { email: TEXT, [field]: TEXT } }),
  'a map with one field': (field) => ({ errors: { [field]: [TEXT] } }),
  'a list of errors': (field) => ({ errors: [{ field, message: TEXT }] }),
  'JSON:API': (field) => ({
    errors: [
      { source: { pointer: `/data/attributes/${field.replaceAll('.', '/')}` }, detail: TEXT },
    ],
  }),
  FastAPI: (field) => ({ detail: [{ loc: ['body', ...field.split('.')], msg: TEXT }] }),
};

describe.each(Object.entries({ main, core }))('%s', (_, { resolveErrorMessageSync }) => {
  const resolve = (body) => resolveErrorMessageSync(answered(422, body));

  test.each(Object.entries(SHAPES))('in %s, a field of any name gets its error', (_, bodyOf) => {
    const arrives = (field) =>
      void expect(resolve(bodyOf(field)).fields.get(field)).toEqual([TEXT]);
    fc.assert(fc.property(path, arrives), RUNS);
  });

  test.each(Object.entries(SHAPES))('in %s, no key at all loses the message', (_, bodyOf) => {
    const key = fc.oneof(fc.string(), fc.webUrl(), fc.ipV4(), fc.constantFrom('null', '__all__'));
    const isShown = (field) => void expect(resolve(bodyOf(field)).main).toContain(TEXT);
    fc.assert(fc.property(key, isShown), RUNS);
  });

  test.each([
    [{ errors: { 'body.query.text': [TEXT] } }, ['query.text']],
    [{ errors: { body: { query: { text: [TEXT] } } } }, ['query.text']],
    [{ errors: { body: [TEXT] } }, ['body']],
    [{ errors: { 'cookies.analytics': [TEXT] } }, ['cookies.analytics']],
    [{ errors: { 'instance.type': [TEXT] } }, ['instance.type']],
    [{ errors: { null: [TEXT] } }, []],
    [{ field: 'body.age', message: TEXT }, ['age']],
    [{ detail: [{ loc: ['address', 'zip'], msg: TEXT }] }, ['address.zip']],
    [{ detail: [{ loc: ['path'], msg: TEXT }] }, ['path']],
    [{ detail: [{ loc: ['path', 'id'], msg: TEXT }] }, ['id']],
    [{ detail: [{ loc: ['cookie', 'session'], msg: TEXT }] }, []],
    [{ detail: [{ loc: ['body'], msg: TEXT }] }, []],
    [SHAPES['JSON:API']('query.text'), ['query.text']],
  ])('%j has the fields %j', (body, fields) => {
    expect(Object.keys(resolve(body).fields.toJSON())).toEqual(fields);
  });
});
