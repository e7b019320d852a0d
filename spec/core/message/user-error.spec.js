import { createLazyResolver, UserError as LazyUserError } from 'error-message-resolver/lazy';
import { de } from 'error-message-resolver/locales';
import { describe, expect, test, vi } from 'vitest';
import { BOTH_ENTRIES } from '../../support/entries.js';
import { answered } from '../../support/errors.js';

const errorWith = (members) => Object.assign(new Error('at /srv/app/files.js'), members);

describe.each(BOTH_ENTRIES)('%s', (_, entry) => {
  const { ErrorMessageConfig, isHttpError, resolveErrorMessageSync: resolve, UserError } = entry;

  test('a UserError is shown as it is, whatever its cause, the signal or a pattern', () => {
    const onGap = vi.fn();
    const config = ErrorMessageConfig.from({
      onGap,
      patterns: [{ name: 'key', condition: 'key', message: 'No.' }],
    });
    const cause = answered(500, '');
    const error = new UserError('paste the API key_id.', { cause });
    const message = resolve(error, config, { fallback: 'Failed.', signal: AbortSignal.abort() });
    expect(message).toMatchObject({
      main: error.message,
      additional: [],
      kind: 'other',
      action: 'fix',
      code: null,
    });
    expect([error.name, error.cause, isHttpError(error), onGap.mock.calls]).toEqual([
      'UserError',
      cause,
      false,
      [],
    ]);
    expect(resolve(new Error('The action failed', { cause: error })).main).toBe(error.message);
  });

  test('the catalog translates it, and it lands on its field', () => {
    const catalog = { de: { codes: { too_many: 'Höchstens {max} in {field}.' } } };
    const config = ErrorMessageConfig.from({ locales: [de], catalog });
    const params = { max: 3, field: 'Anhang' };
    const error = new UserError('Up to 3.', {
      code: 'too_many',
      params,
      field: 'files',
      action: null,
    });
    for (const [language, text] of [
      ['de', 'Höchstens 3 in Anhang.'],
      ['en', 'Up to 3.'],
    ]) {
      const { main, code, action, fields, lines } = resolve(error, config, { language });
      expect([main, code, action, fields.get('files'), lines[0].field]).toEqual([
        text,
        'too_many',
        null,
        [text],
        'files',
      ]);
    }
  });

  test('a namesake, its JSON and an empty message are not shown', () => {
    const copies = [
      errorWith({ name: 'UserError' }),
      { ...JSON.parse(JSON.stringify(new UserError('x'))), message: 'Hi.' },
    ];
    for (const error of [...copies, new UserError(' ')])
      expect(resolve(error, { fallback: 'Failed.' }).main).toBe('Failed.');
  });

  test('the code and then the name of any other error are looked up in the catalog', () => {
    const codes = {
      no_file: 'Choose {count} files.',
      RangeError: 'Out of range.',
      NotFoundError: 'No camera.',
      8: 'Code 8.',
    };
    const config = ErrorMessageConfig.from({
      catalog: { en: { codes } },
      http: { errorData: { other: 'From the API.' } },
    });
    const results = [
      errorWith({ name: 'RangeError', code: 'no_file', count: 2 }),
      errorWith({ name: 'RangeError', code: 'unlisted' }),
      new DOMException('Requested device not found', 'NotFoundError'),
      errorWith({ code: 'other' }),
    ].map((error) => resolve(error, config, { fallback: 'Failed.' }));
    expect(results.map(({ main, code, action }) => [main, code, action])).toEqual([
      ['Choose 2 files.', 'no_file', null],
      ['Out of range.', 'RangeError', null],
      ['No camera.', 'NotFoundError', null],
      ['Failed.', null, 'retry'],
    ]);
    expect(
      resolve(
        errorWith({ code: 8 }),
        config.setCustom(() => 'Custom.'),
      ).main,
    ).toBe('Custom.');
  });

  test('the lazy entry shows it while the module cannot be loaded', async () => {
    const explain = createLazyResolver(() => Promise.reject(new Error('Gone')), undefined, {
      onError() {},
    });
    const error = new LazyUserError('Choose a file.', {
      code: 'no_file',
      field: 'file',
      cause: answered(504),
    });
    expect(await explain(error, 'Failed.')).toEqual(resolve(error));
  });
});

test('it is recognised across two copies of the package', async () => {
  vi.resetModules();
  const { UserError } = await import('error-message-resolver/lazy');
  expect(UserError).not.toBe(LazyUserError);
  expect(BOTH_ENTRIES[0][1].resolveErrorMessageSync(new UserError('Choose a file.')).main).toBe(
    'Choose a file.',
  );
});
