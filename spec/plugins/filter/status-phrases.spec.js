import { STATUS_CODES } from 'node:http';
import { expect, test } from 'vitest';
import {
  EMPTY_WORDS,
  isStatusPhrase,
  REASON_PHRASES,
  WORDS_OF_STATUS,
} from '../../../lib/core/support/status-phrases.ts';

const STOCK = [
  ...Object.entries(STATUS_CODES)
    .filter(([status]) => status >= 400 && status <= 503 && !['418', '501'].includes(status))
    .map(([, phrase]) => [410, phrase]),
  [410, 'HTTP 404 Not Found'],
  [410, 'Not Found Exception'],
  [410, '404 page not found'],
  [410, 'Not allowed'],
  [410, 'Content Too Large'],
  [410, 'Request Entity Too Large'],
  [410, 'No message available'],
  [410, 'An unexpected error has occurred.'],
  [410, 'One or more validation errors occurred.'],
  [410, 'Request failed with HTTP status code 410'],
  [410, 'This is an unknown client exception.'],
  [410, 'The server was a failure.'],
  [410, 'Invalid payload'],
  [410, 'Unprocessable Content'],
  [400, 'Failed to read request body'],
  [400, 'Unexpected field'],
  [400, 'Invalid argument'],
  [400, 'Invalid form input'],
  [400, 'Invalid parameter'],
  [422, 'The given data was invalid.'],
  [422, 'Some inputs are invalid.'],
  [422, 'Invalid arguments or parameters'],
  [401, 'No authentication credentials were provided.'],
  [401, 'Full authorization is required'],
  [401, 'Unauthorized: you have not been authenticated.'],
  [401, 'Unauthenticated: missing auth token'],
  [401, 'This resource requires login.'],
  [401, 'Signature has expired'],
  [403, 'You do not have permission to perform this action.'],
  [403, 'You are not allowed to perform this action.'],
  [403, 'Forbidden: access denied.'],
  [403, 'Not authorized: insufficient permissions or privileges'],
  [404, 'The requested resource could not be found.'],
  [404, 'The specified object does not exist.'],
  [404, 'The page cannot be found.'],
  [404, 'No such record'],
  [409, 'Resource conflict'],
  [419, 'Page Expired'],
  [429, 'Too many attempts. Please try again later.'],
  [429, 'API rate limit exceeded'],
  [429, 'Requests are limited or throttled.'],
  [429, 'Limit reached'],
];

const misses = () => STOCK.filter(([status, text]) => !isStatusPhrase(text, status));

test('a text that only restates its status is a stock phrase', () => {
  expect(misses()).toEqual([]);
});

test.each([
  [404, 'user not found'],
  [401, 'Invalid credentials'],
  [401, 'wrong password'],
  [400, 'Login failed'],
  [400, 'Page Expired'],
  [429, 'Too many login attempts'],
  [400, 'Ошибка 400: error'],
])('on a %i, "%s" says more', (status, text) => {
  expect(isStatusPhrase(text, status)).toBe(false);
});

test('an example needs each listed word and phrase', () => {
  const lists = [REASON_PHRASES, EMPTY_WORDS, ...WORDS_OF_STATUS.map(([, words]) => words)];
  const unneeded = lists.flatMap((list) =>
    [...list].filter((entry) => {
      list.delete(entry);
      const isNeeded = misses().length > 0;
      list.add(entry);
      return !isNeeded;
    }),
  );
  expect(unneeded).toEqual([]);
});
