import { de, en } from 'error-message-resolver/locales';
import { describe, expect, test, vi } from 'vitest';
import { BOTH_ENTRIES } from '../../support/entries.js';
import { answered } from '../../support/errors.js';

const posted = (status, data) => ({ ...answered(status, data), config: { method: 'post' } });

describe.each(BOTH_ENTRIES)('%s', (_, entry) => {
  const { ErrorMessageConfig, resolveErrorMessageSync } = entry;
  const resolve = (error, handling, more, options) =>
    resolveErrorMessageSync(error, ErrorMessageConfig.from({ handling, ...more }), options);

  test("a code's entry comes before the status's, and that before its class's", () => {
    const handling = {
      codes: { closed: { action: 'contact' }, dup: { means: 'already_exists' } },
      status: { 409: { action: null }, '4xx': { action: 'retry', retryable: true } },
    };
    const results = [
      answered(409, { code: 'closed' }),
      answered(409, { code: 'dup' }),
      answered(409),
      answered(404),
    ];
    expect(
      results
        .map((error) => resolve(error, handling))
        .map(({ action, retryable }) => [action, retryable]),
    ).toEqual([
      ['contact', true],
      ['fix', false],
      [null, true],
      ['retry', true],
    ]);
  });

  test.each([
    ['already_exists', 'fix', false],
    ['in_use', 'fix', false],
    ['too_large', 'fix', false],
    ['unauthorized', 'signIn', false],
    ['not_found', null, false],
    ['unavailable', 'wait', true],
    ['network_error', 'retry', true],
    ['field_phone', 'fix', false],
  ])(
    'a code that means %s gets that text and its action, in any language',
    (means, action, retryable) => {
      const error = answered(400, { code: 'r7', message: 'Rule seven failed.' });
      for (const [locale, { messages }] of [
        [undefined, en],
        [de, de],
      ]) {
        const message = resolve(
          error,
          { codes: { r7: { means } } },
          { locale },
          { fallback: 'Failed.' },
        );
        expect(message).toMatchObject({
          main: messages[means],
          additional: [],
          action,
          retryable,
          code: 'r7',
        });
        expect(message.lines).toEqual([
          { text: messages[means], source: 'builtIn', key: means, field: null },
        ]);
      }
    },
  );

  test('a used-up quota has no wait, and another text makes room for one', () => {
    const error = answered(429, { code: 'r7' }, { 'retry-after': '60' });
    expect(resolve(error, { codes: { r7: { means: 'quota_used' } } })).toMatchObject({
      additional: [],
      waitSeconds: null,
      retryable: false,
      action: 'pay',
    });
    expect(resolve(error, { codes: { r7: { means: 'locked' } } })).toMatchObject({
      main: en.messages.locked_short,
      additional: ['Try again in 1 minute.'],
      retryable: true,
    });
  });

  test("the app's own text for the code still wins, and neither is a gap", () => {
    const onGap = vi.fn();
    const more = { onGap, catalog: { en: { codes: { a: 'Ours.' } } } };
    const codes = { a: { means: 'forbidden' }, b: { means: 'forbidden' } };
    expect(resolve(answered(400, { code: 'a' }), { codes }, more)).toMatchObject({
      main: 'Ours.',
      action: 'contact',
    });
    resolve(answered(400, { code: 'b', message: 'SELECT id FROM users' }), { codes }, more);
    resolve(answered(422, { errors: [{ field: 'name', code: 'b' }] }), { codes }, more);
    expect(onGap).not.toHaveBeenCalled();
  });

  test("a field error's code means a rule for that field alone", () => {
    const errors = [
      { field: 'day', message: 'Pick a weekday.' },
      { field: 'nick', code: 'r7', message: 'Rule seven failed.' },
    ];
    const { main, additional, fields } = resolve(answered(422, { errors }), {
      codes: { r7: { means: 'field_weak' } },
    });
    expect([main, additional]).toEqual(['Pick a weekday.', [`Nick: ${en.messages.field_weak}`]]);
    expect(fields.get('nick')).toEqual([en.messages.field_weak]);
  });

  test('`field` files `main` under a field, for a thrown error too', () => {
    const handling = {
      codes: { used: { field: 'email' }, E_USED: { field: 'email', means: 'field_taken' } },
    };
    const { fields, lines } = resolve(
      answered(409, { code: 'used', message: 'Use another.' }),
      handling,
    );
    expect([fields.toJSON(), lines[0].field]).toEqual([{ email: ['Use another.'] }, 'email']);
    const thrown = resolve(Object.assign(new Error('x'), { code: 'E_USED' }), handling);
    expect([thrown.code, thrown.action, thrown.fields.get('email')]).toEqual([
      'E_USED',
      'fix',
      [en.messages.field_taken],
    ]);
  });

  test('a silent message is not announced, but an unconfirmed write keeps its warning', async () => {
    const onMessage = vi.fn();
    const handling = { status: { '5xx': { silent: true, action: 'retry', means: 'unavailable' } } };
    const notify = entry.createErrorNotifier(entry.createErrorResolver({ handling }), onMessage);
    expect((await notify(answered(504))).toJSON().silent).toBe(true);
    expect(onMessage).not.toHaveBeenCalled();
    const warning = await notify(posted(504));
    expect(warning).toMatchObject({
      main: en.messages.unconfirmed,
      action: 'check',
      silent: false,
    });
    expect([onMessage.mock.calls.length, 'silent' in warning.toJSON()]).toEqual([1, false]);
  });

  test('a pattern case has an action, except for an unconfirmed write', () => {
    const patterns = [
      { name: 'used', condition: 'still used', message: 'This is in use.', action: null },
    ];
    expect(resolve(new Error('still used'), null, { patterns }).action).toBe(null);
    expect(resolve(posted(502, 'still used'), null, { patterns }).action).toBe('check');
  });

  test('extend joins the entries by key', () => {
    const base = ErrorMessageConfig.from({
      handling: { codes: { a: { silent: true }, b: { silent: true } } },
    });
    expect(
      base.extend({ handling: { codes: { b: { action: 'pay' } } } }).getHandling().codes,
    ).toEqual({
      a: { silent: true },
      b: { action: 'pay' },
    });
  });

  test.each([
    [{ handling: { code: {} } }, '"code" in handling'],
    [{ handling: { status: { '3xx': {} } } }, '"3xx"'],
    [{ handling: { codes: { a: 'fix' } } }, 'handling.codes.a must'],
    [{ handling: { codes: { a: { acton: 'fix' } } } }, '"acton"'],
    [{ handling: { codes: { a: { action: 'relaod' } } } }, 'handling.codes.a.action ("relaod")'],
    [{ handling: { codes: { a: { silent: 'yes' } } } }, 'a.silent'],
    [{ handling: { codes: { a: { retryable: 1 } } } }, 'a.retryable'],
    [{ handling: { codes: { a: { field: '' } } } }, 'a.field'],
    [{ handling: { codes: { a: { means: 'wait' } } } }, 'a.means ("wait")'],
    [{ handling: { codes: { a: { means: 'field_min' } } } }, 'a.means'],
    [{ handling: { codes: { a: { means: 'toString' } } } }, 'a.means'],
    [
      { patterns: [{ name: 'a', condition: 'a', message: 'A.', action: 'go' }] },
      'action in the case "a"',
    ],
  ])('the mistake in %j is named', (data, name) => {
    expect(() => ErrorMessageConfig.from(data)).toThrow(TypeError);
    expect(() => ErrorMessageConfig.from(data)).toThrow(name);
  });
});
