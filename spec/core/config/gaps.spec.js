import { ErrorMessageConfig, resolveErrorMessage } from 'error-message-resolver';
import { de } from 'error-message-resolver/locales';
import { expect, test, vi } from 'vitest';
import { answered } from '../../support/errors.js';

const catalog = {
  en: { codes: { shut: 'We are shut.', short: 'Add {sum}.' }, labels: { slot: 'Day' } },
};
async function gapsOf(error, options, data) {
  const gaps = [];
  const config = ErrorMessageConfig.from({
    catalog,
    locales: [de],
    onGap: (gap) => gaps.push(gap),
    ...data,
  });
  await resolveErrorMessage(error, config, options);
  return gaps;
}
const blank = (field) => answered(422, { errors: { [field]: ["can't be blank"] } });

test('a gap is plain data', async () => {
  const text = 'SELECT id FROM users';
  expect(await gapsOf(answered(400, { errors: { slot: [text] } }))).toEqual([
    {
      type: 'hiddenText',
      status: 400,
      code: null,
      field: 'slot',
      language: 'en',
      text,
      reason: 'SQL',
    },
  ]);
});

test.each([
  ['a bug', new RangeError('bug'), { fallback: 'Not saved.' }, ['unknownError']],
  ['a hidden sentence', answered(400, 'SELECT id FROM users'), {}, ['hiddenText']],
  [
    'a code with no entry',
    answered(400, { code: 'late', message: 'Too late.' }),
    {},
    ['unmappedCode'],
  ],
  ['an English entry', answered(400, { code: 'shut' }), { language: 'de' }, ['missingTranslation']],
  [
    'a language with no locale',
    answered(400, { code: 'shut' }),
    { language: 'fi' },
    ['missingTranslation'],
  ],
  ['an English label', blank('slot'), { language: 'de' }, ['missingTranslation']],
  ['a label from a path', blank('shoe_size'), { language: 'de' }, ['missingTranslation']],
  ['a lacking parameter', answered(402, { code: 'short' }), {}, ['missingParam']],
  ['a common label', blank('city'), { language: 'de' }, []],
  ['an English user', blank('shoe_size'), { language: 'en-GB' }, []],
  ['an entry', answered(400, { code: 'shut', message: 'SELECT id FROM users' }), {}, []],
  ['a stock phrase', answered(404, { message: 'Not Found' }), {}, []],
  ["a 5xx's text", answered(500, 'SELECT id FROM users'), {}, []],
  ["a validator's code", answered(422, { errors: [{ field: 'city', code: 'required' }] }), {}, []],
  ['no answer', { request: { status: 0 } }, {}, []],
])('%s', async (_, error, options, types) => {
  expect((await gapsOf(error, options)).map(({ type }) => type)).toEqual(types);
});

test.each([
  [new Error('jam'), { patterns: [{ name: 'jam', condition: 'jam', message: 'Jammed.' }] }],
  [new Error('jam'), { custom: 'Ours.' }],
  [answered(400, { code: 'late' }), { http: { errorData: { late: 'Ours.' } } }],
  [answered(400, { code: 'late' }), { catalog: null }],
  [answered(400, 'Too late.'), { http: { serverText: 'never' } }],
])('what the app worded or chose is no gap (%#)', async (error, data) => {
  expect(await gapsOf(error, {}, data)).toEqual([]);
});

test("each listener hears once for an error, though the base's fails", async () => {
  const [base, team, onError] = [vi.fn(() => JSON.parse('{')), vi.fn(), vi.fn()];
  const shared = ErrorMessageConfig.from({ catalog, onGap: base, onError });
  const config = shared.extend(ErrorMessageConfig.from({ onGap: team }));
  const error = answered(400, { code: 'late' });
  for (const used of [config, config, shared]) await resolveErrorMessage(error, used);
  expect([base, team, onError].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  await resolveErrorMessage(answered(400, { code: 'late' }), config);
  expect(team).toHaveBeenCalledTimes(2);
});
