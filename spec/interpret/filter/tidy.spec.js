import { resolveErrorMessageSync } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { answered } from '../../support/errors.js';

const resolve = (message, status = 400) => resolveErrorMessageSync(answered(status, { message }));

test.each([
  ['The code <em>SPRING</em> is used up.', 'The code SPRING is used up.'],
  ['See <a href="/help">our help</a>.<br>Then go on.', 'See our help. Then go on.'],
  ['Tom &amp; Zo&euml; aren&rsquo;t free.', 'Tom & Zoë aren’t free.'],
  ['<b>ERROR:</b> Pick a day.', 'Pick a day.'],
  ['ConflictException: Pick a day.', 'Pick a day.'],
  ['Booking validation failed: Pick a day.', 'Pick a day.'],
  ['409 Conflict: Pick a day.', 'Pick a day.'],
  ['Note: Pick a day.', 'Note: Pick a day.'],
  ['الاسم \u2068Sam\u2069 مستخدم\u061C', 'الاسم \u2068Sam\u2069 مستخدم\u061C'],
])('%s reads %s', (sent, shown) => {
  expect(resolve(sent).main).toBe(shown);
});

test.each([
  'See &lt;script&gt;go()&lt;/script&gt; now.',
  'See <<b>script>go() now.',
  'TypeError: Pick a day.',
])('tidying does not let %s through', (sent) => {
  expect(resolve(sent).rule).toBe('builtIn');
});

test.each([
  [404, 'The requested resource could not be found.', true],
  [404, 'user not found', false],
  [401, 'Authentication is required', true],
  [401, 'Invalid credentials', false],
  [401, 'wrong password', false],
  [401, 'Token has expired', true],
  [401, 'Signature has expired', true],
  [400, 'Failed to read request', true],
  [400, 'Unexpected field', true],
  [404, 'No message available', true],
  [403, 'Access denied.', true],
  [419, 'Page Expired', true],
  [400, 'Login failed', false],
  [422, 'The given data was invalid.', true],
  [429, 'API rate limit exceeded', true],
  [429, 'Too many login attempts', false],
])('on a %i, is "%s" a stock phrase: %s', (status, text, isStock) => {
  expect(resolve(text, status).main).toBe(isStock ? resolve('', status).main : text);
});
