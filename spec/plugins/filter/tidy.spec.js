import { resolveErrorMessageSync } from 'error-message-resolver';
import { expect, test } from 'vitest';
import { tidy } from '../../../lib/plugins/filter/tidy.ts';
import { WRAPPERS } from '../../../lib/plugins/filter/tidy.ts';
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

// For each wrapper, in order: "Pick a day." inside it, and a near miss that stays whole.
const WRAPPED = [
  [
    'booking: rpc error: code = InvalidArgument desc = Pick a day.',
    'rpc error: code = Internal desc = the disk is full',
  ],
  ['3 INVALID_ARGUMENT: Pick a day.', '14 UNAVAILABLE: the disk is full'],
  ['PreBooking failed with error Pick a day..', 'PayPal failed with error 51.'],
  ['400 Bad Request: Pick a day.', 'Invalid request. Pick a day.'],
  ['ThrottlerException: Pick a day.', 'QueryFailedError: the disk is full'],
  ['Invalid payload. Pick a day.', 'Invalid date. Pick a day.'],
  ['Value error, Pick a day.', 'Value is low, pick more.'],
  ['Pick a day. [shop: 7, name: sam]', 'Pick fewer days [max: 7]'],
];

test.each(WRAPPERS.map((wrapper, at) => [...WRAPPED[at], wrapper]))(
  'unwraps "%s", and not "%s"',
  (wrapped, spared, wrapper) => {
    expect(wrapped).toMatch(wrapper);
    expect(resolve(wrapped).main).toBe('Pick a day.');
    expect(tidy(spared)).toBe(spared);
  },
);

test.each([
  ['Pick a day!.', 'Pick a day!'],
  ['One moment...', 'One moment...'],
  ['Only the tags <b> and <i> are allowed.', 'Only the tags b and i are allowed.'],
  ['Nur <b>, <i> und <u> sind erlaubt.', 'Nur b, i und u sind erlaubt.'],
  ['The &lt;script&gt; tag is not allowed.', 'The script tag is not allowed.'],
  ['HTML such as <br> is not allowed.', 'HTML such as br is not allowed.'],
  ['The tag <b> Spring </b> is in use.', 'The tag Spring is in use.'],
  ['Pick a day. <br> Then go on.', 'Pick a day. Then go on.'],
  ['<b>Pick a day.', 'Pick a day.'],
])('%s is tidied to %s', (sent, tidied) => {
  expect(tidy(sent)).toBe(tidied);
});

test.each([
  'rpc error: code = Internal desc = the disk is full',
  '14 UNAVAILABLE: the disk is full',
  'rpc error: code = Unknown desc = could not open /var/lib/app',
  'The day is <nil> here.',
  'The tag <img src=x onerror=go> is not allowed.',
  'The tag <<p> onclick=go> is not allowed.',
  'See &lt;script&gt;go()&lt;/script&gt; now.',
  'See <<b>script>go() now.',
  'TypeError: Pick a day.',
])('tidying does not let %s through', (sent) => {
  expect(resolve(sent).rule).toBe('builtIn');
});

test.each([
  [413, 'The picture exceeds limit 2097152', true],
  [413, 'Send at most 2097152 bytes at once.', true],
  [413, 'Send at most 2 MB.', false],
  [413, 'Import at most 100000 people.', false],
  [400, 'We pay out no more than 2000000', false],
  [404, 'Invalid shelf ID.', true],
])('on a %i, the built-in text serves better than "%s": %s', (status, text, isBetter) => {
  expect(resolve(text, status).main).toBe(isBetter ? resolve('', status).main : text);
});
