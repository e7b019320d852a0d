// A cancellation shows no toast, so nothing else may pass for one.
import { isCancelledError, resolveErrorMessageSync } from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';

const errorWith = (message, members) => Object.assign(new Error(message), members);
const kindOf = (error, options) => resolveErrorMessageSync(error, options).kind;
const FULL = new DOMException('', 'QuotaExceededError');

test('an aborted signal explains its reason and a request with no answer, and nothing else', () => {
  const signal = AbortSignal.abort('left the page');
  expect(kindOf('left the page', { signal })).toBe('cancelled');
  expect(kindOf(new Error('Failed', { cause: signal.reason }), { signal })).toBe('cancelled');
  expect(kindOf(new TypeError('Failed to fetch'), { signal })).toBe('cancelled');
  expect(kindOf(new TypeError('rows is not iterable'), { signal })).toBe('other');
});

test('a signal with no reason, as on older engines, does not explain a bug', () => {
  expect(kindOf(new TypeError('rows is not iterable'), { signal: { aborted: true } })).toBe(
    'other',
  );
});

test.each([
  FULL,
  new Error('Not saved', { cause: FULL }),
  errorWith('QuotaExceededError ', { name: 'AbortError', inner: FULL }),
])('a full device is told (%#)', (error) => {
  expect(resolveErrorMessageSync(error)).toMatchObject({
    kind: 'other',
    main: en.messages.storage_full,
    action: 'fix',
  });
  expect(isCancelledError(error)).toBe(false);
});

test.each([
  [new DOMException('The transaction was aborted.', 'AbortError'), 'other'],
  [errorWith('UnknownError', { name: 'AbortError', inner: new DOMException() }), 'other'],
  [errorWith('Left the transaction list', { name: 'CanceledError' }), 'cancelled'],
  [new Error('error sending request for url: connection aborted'), 'network'],
  [{ status: 0, data: { message: 'AbortError: This operation was aborted' } }, 'cancelled'],
  [{ status: 0, data: { message: 'TypeError: fetch failed' } }, 'network'],
  [
    { code: 4001, message: 'MetaMask Tx Signature: User denied transaction signature.' },
    'cancelled',
  ],
  [new Error('Failed', { cause: { name: 'UserRejectedRequestError', code: 4001 } }), 'cancelled'],
  [errorWith('user rejected action', { code: 'ACTION_REJECTED' }), 'cancelled'],
  [{ code: 4001, message: 'Card declined' }, 'other'],
  [{ code: 'ACTION_REJECTED', status: 403 }, 'other'],
])('%o is of the kind %s', (error, kind) => {
  expect(kindOf(error)).toBe(kind);
});
