import { resolveErrorMessageSync } from 'error-message-resolver/core';
import { expect, test } from 'vitest';
import { answered } from '../../support/errors.js';

const isShown = (message, status = 400) =>
  resolveErrorMessageSync(answered(status, { message })).main === message;

test.each([
  ['The column user_id is empty.', 'Write to ada_l@shop.example for help.'],
  ['Send pageSize too.', 'Open it on an iPhone.'],
  ['There is no req.user here.', 'It costs 4.50 a day.'],
  ['Cannot GET /orders', 'Choose a size: S / M / L.'],
  ['Hello %s, try later.', 'Get 20% off today.'],
  ['Type "citext" is new, says the relation.', 'The room "Sea View" is taken.'],
  ['No answer: no such table: users', 'There is no such table tonight.'],
  ['Pick &quot;later&quot;.', 'Pick salt & pepper; both are free.'],
  ['There is nothing at orders/7/items.', 'Enter a date like 24/12/2026, and/or a time.'],
  ['It stopped at line 1 column 6.', 'Line 4 has no price.'],
  ['The JSON is not complete.', 'Jason has not signed yet.'],
  ['Connect to 10.0.0.7 first.', 'Must be < 5.'],
  ['Bad Request', 'Bad weather has closed the route.'],
  ['Resource not found.', 'Такого заказа нет.'],
  ['Unauthorized', '没有这个订单'],
])('"%s" is hidden, and "%s" is shown', (hidden, shown) => {
  expect([isShown(hidden), isShown(shown)]).toEqual([false, true]);
});

test('no text of a 5xx is shown', () => expect(isShown('The pool is empty.', 500)).toBe(false));
