import { de, lt } from 'error-message-resolver/locales';
import { toNuxtError } from 'error-message-resolver/nuxt';
import { createError } from 'h3';
import { describe, expect, test, vi } from 'vitest';
import { BOTH_ENTRIES } from '../../support/entries.js';
import { answered } from '../../support/errors.js';

const inEnglish = (section, entries) => ({ catalog: { en: { [section]: entries } } });

describe.each(BOTH_ENTRIES)('%s', (_, entry) => {
  const { ErrorMessageConfig, resolveErrorMessageSync } = entry;
  const resolve = (error, ...layers) =>
    resolveErrorMessageSync(
      error,
      layers.reduce((config, data) => config.extend(data), new ErrorMessageConfig()),
    );

  describe.each([
    [
      'a code',
      answered(400, { code: 'a' }),
      { http: { errorData: { a: 'One' } } },
      inEnglish('codes', { a: 'Two' }),
    ],
    [
      'a label',
      answered(422, { errors: { x: ['No.'] } }),
      inEnglish('labels', { x: 'One' }),
      { http: { fieldLabels: { x: 'Two' } } },
    ],
    [
      'a built-in text',
      answered(404),
      inEnglish('texts', { not_found: 'One' }),
      { translator: () => 'Two' },
    ],
  ])('two settings for %s', (_, error, one, two) => {
    const winner = (...layers) => resolve(error, ...layers).main.slice(0, 3);
    const unrelated = { ...inEnglish('codes', { b: 'Other' }), default: 'Other' };

    test('in one config, the first wins', () =>
      expect(winner({ ...one, ...two }, unrelated)).toBe('One'));

    test('under extend, the override wins', () => {
      expect([winner(one, two), winner(two, one), winner(one, two, unrelated)]).toEqual([
        'Two',
        'One',
        'Two',
      ]);
      expect(winner(two, ErrorMessageConfig.from(one).extend(two))).toBe('Two');
    });
  });

  test("where the override's entry cannot be filled, the base's slot is asked", () => {
    const base = { http: { errorData: { a: 'Base.' } } };
    expect(
      resolve(answered(400, { code: 'a' }), base, inEnglish('codes', { a: 'Only {left}.' })).main,
    ).toBe('Base.');
  });

  test("the override's locale beats the base's language, and the other way round", () => {
    const [byLanguage, byLocale] = [{ language: 'lt', locales: [lt] }, { locale: de }];
    expect(resolve(answered(404), byLanguage, byLocale).main).toBe(de.messages.not_found);
    expect(resolve(answered(404), byLocale, byLanguage).main).toBe(lt.messages.not_found);
  });

  test('every config class extends by plain data', () => {
    const http = new entry.HttpErrorMessageConfig().extend({ status: { 404: 'Gone.' } });
    expect(http.getStatus().extend({ 410: 'Over.' }).getConfig()).toEqual({
      404: 'Gone.',
      410: 'Over.',
    });
    expect(() => http.getStatus().extend({ 999: 'No.' })).toThrow('999');
    const patterns = new entry.ErrorPatternMessageConfig().extend([
      { name: 'a', condition: 'jam', message: 'Stuck.' },
    ]);
    expect(resolve(new Error('jam'), { patterns }).main).toBe('Stuck.');
  });

  test('an empty entry is not translated yet, so it erases nothing', () => {
    const base = {
      language: 'de',
      catalog: { en: { codes: { a: 'A.', b: 'B.' } }, de: { codes: { a: 'Ah.' } } },
    };
    const override = { catalog: { de: { codes: { a: '', b: [' ', 'Mehr.'] } } } };
    expect(['a', 'b'].map((code) => resolve(answered(400, { code }), base, override).main)).toEqual(
      ['Ah.', 'B.'],
    );
  });

  test.each([
    [409, { reason: 'High Street\r\n  Leeds' }, 'No: High Street Leeds'],
    [409, { i18nParams: { reason: 'closed' } }, 'No: closed'],
    [409, { message_args: { reason: 'later' }, args: { reason: 'closed' } }, 'No: closed'],
    [409, { author: { reason: 'closed' } }, 'Failed.'],
    [409, { reason: 'try 10.0.0.7' }, 'No: try 10.0.0.7'],
    [500, { reason: 'try 10.0.0.7' }, 'Failed.'],
    [500, { reason: 'closed' }, 'No: closed'],
  ])('on a %i, a placeholder with %j gives "%s"', (status, members, text) => {
    const data = {
      ...inEnglish('codes', { no: 'No: {reason}' }),
      http: { status: { [status]: 'Failed.' } },
    };
    expect(resolve(answered(status, { code: 'no', ...members }), data).main).toBe(text);
  });

  test.each([
    [409, { message: 'This socket is out of stock.' }, true],
    [401, { message: 'Check the API key that you entered.' }, true],
    [400, { message: 'TypeError: no id at /srv/app/user.js:4' }, false],
    [409, { message: 'duplicate key value violates unique constraint' }, false],
    [400, { message: 'Bad Request' }, false],
    [400, { message: 'OUT_OF_STOCK' }, false],
    [400, { message: 'The pool is empty.', code: 'internal_server_error' }, false],
    [500, { message: 'The pool is empty.' }, false],
  ])('trustedServerText on a %i with %j shows it: %s', (status, body, isShown) => {
    const { main } = resolve(answered(status, body), {
      http: { serverText: entry.trustedServerText },
    });
    expect(main === body.message).toBe(isShown);
  });

  test('each line has its source, key and field, also after JSON', () => {
    const errors = [
      { field: 'day', code: 'shut' },
      { field: 'seat', message: 'Pick a window seat.' },
      { field: 'note', message: 'at /srv/app/note.js' },
    ];
    const error = answered(409, { errors }, { 'retry-after': '60', 'x-request-id': 'r-1' });
    const message = resolve(
      error,
      inEnglish('codes', { shut: ['We are shut then.', 'Try Monday.'] }),
    );
    expect(message.lines.map(Object.values)).toEqual([
      ['Day: We are shut then.', 'app', 'shut', 'day'],
      ['Try Monday.', 'app', 'shut', null],
      ['Pick a window seat.', 'server', null, 'seat'],
      ['Note: Check this field.', 'builtIn', 'field_invalid', 'note'],
      ['Try again in 1 minute.', 'builtIn', 'wait', null],
      ['Reference: r-1', 'builtIn', 'error_code', null],
    ]);
    expect(entry.ErrorMessage.fromJSON(JSON.parse(JSON.stringify(message))).lines).toEqual(
      message.lines,
    );

    message.setPrimary('Other.').setSecondary(message.additional.slice(1, 2));
    expect(message.lines.map(Object.values)).toEqual([
      ['Other.', 'app', null, null],
      ['Pick a window seat.', 'server', null, 'seat'],
    ]);
  });

  test('the listeners get the error, and hear of a message that a server forwarded', () => {
    const [onGap, onResolve] = [vi.fn(), vi.fn()];
    const bug = new RangeError('A bug');
    const message = resolve(bug, { onGap }, { onGap: () => {} });
    expect(onGap.mock.calls).toEqual([[expect.objectContaining({ type: 'unknownError' }), bug]]);

    const forwarded = [createError(toNuxtError(message)), message.toJSON()];
    for (const error of [...forwarded, message]) resolve(error, { onResolve });
    expect(onResolve.mock.calls).toEqual(forwarded.map((error) => [message, error]));
  });
});
