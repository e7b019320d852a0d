// These files stand for what users have stored. They are never edited: a new format adds a file.
import { ErrorMessage, ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { answered } from '../support/errors.js';
import configWithHandling from './config-1-handling.json';
import messageWithLines from './message-1-lines.json';
import storedConfig from './config-1.json';
import unconfirmedMessage from './message-1-unconfirmed.json';
import storedMessage from './message-1.json';

test.each([storedMessage, unconfirmedMessage])(
  'a message in format 1 opens whole (%#)',
  (stored) => {
    expect(ErrorMessage.fromJSON(stored).toJSON()).toEqual(stored);
    expect(resolveErrorMessageSync(stored).toJSON()).toEqual(stored);
    expect(ErrorMessage.fromJSON(stored).action).toBe(null);
    expect(ErrorMessage.fromJSON(stored).lines[0]).toEqual({
      text: stored.main,
      source: null,
      key: null,
      field: null,
    });
  },
);

test.each([
  ['oops', ['Other.']],
  [{ request: { status: 0 } }, ['Network.']],
  [new DOMException('', 'TimeoutError'), ['Timeout.']],
  [new DOMException('', 'AbortError'), ['Cancelled.']],
  [answered(400), ['Default.']],
  [answered(404), ['Missing.']],
  [answered(402, { error: 'no_funds' }), ['Top up.']],
  [answered(429, '', { 'retry-after': '120' }), ['Slow.', 'Grįžkite po 2 minučių.']],
  [answered(500, '', { 'x-ticket': 't' }), ['Ours.', 'Reference: t']],
  [answered(400, 'duplicate key'), ['Taken.']],
  [answered(422, { errors: { 'items.0.qty': ['is low'] } }), ['Amount is low.']],
])('a config in format 1 opens whole (%#)', (error, lines) => {
  const { main, additional } = resolveErrorMessageSync(
    error,
    ErrorMessageConfig.from(storedConfig),
    { scopes: ['signup'] },
  );
  expect([main, ...additional]).toEqual(lines);
});

test('a message with lines opens whole', () => {
  expect(ErrorMessage.fromJSON(messageWithLines).toJSON()).toEqual(messageWithLines);
  expect(resolveErrorMessageSync(messageWithLines).lines).toEqual(messageWithLines.lines);
});

test.each([
  [
    answered(409, { code: 'account_closed' }),
    { main: 'This account is closed.', action: 'contact' },
  ],
  [answered(409, { code: 'email_taken' }), { lines: [{ key: 'field_taken', field: 'email' }] }],
  [answered(409, { code: 'draft_is_stale' }), { silent: true, retryable: true, action: null }],
  [answered(401), { lines: [{ key: 'wrong_credentials' }], action: 'fix' }],
  [new Error('still used'), { main: 'This is in use.', action: 'fix' }],
])('a config with handling opens whole (%#)', (error, members) => {
  expect(resolveErrorMessageSync(error, ErrorMessageConfig.from(configWithHandling))).toMatchObject(
    members,
  );
});
