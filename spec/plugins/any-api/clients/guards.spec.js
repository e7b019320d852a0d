import {
  isCancelledError,
  isHttpError,
  isNetworkError,
  isTimeoutError,
  resolveErrorMessageSync,
} from 'error-message-resolver';
import { expect, test } from 'vitest';

const kindByGuards = (error) =>
  isCancelledError(error)
    ? 'cancelled'
    : isTimeoutError(error)
      ? 'timeout'
      : isNetworkError(error)
        ? 'network'
        : isHttpError(error)
          ? 'http'
          : 'other';
const errorWith = (members) => Object.assign(new Error('Out of stock'), members);
const angular = (members) => ({
  name: 'HttpErrorResponse',
  ok: false,
  statusText: 'Unknown Error',
  headers: new Map(),
  ...members,
});
const hydrated = (message, statusCode = 500) =>
  errorWith({ message, statusCode, status: statusCode, statusMessage: undefined, data: undefined });

test.each([
  ["Paysera's HTTP error", { config: {}, request: {}, response: {} }, 'http'],
  ["Paysera's network error", { request: { status: 0 } }, 'network'],
  ['Node', new TypeError('fetch failed'), 'network'],
  ['Chromium', new TypeError('Failed to fetch'), 'network'],
  ['Firefox', new TypeError('NetworkError when attempting to fetch resource.'), 'network'],
  ['Safari', Object.assign(new TypeError('Load failed'), { stack: undefined }), 'network'],
  ['Deno', new TypeError('error sending request for url (http://shop.example/)'), 'network'],
  ['Bun', errorWith({ code: 'ConnectionRefused', errno: 0 }), 'network'],
  ['React Native', new TypeError('Network request failed'), 'network'],
  ['an opaque Response', Response.error(), 'network'],
  ['Angular offline', angular({ status: 0, error: { type: 'error' } }), 'network'],
  [
    'Angular timeout',
    angular({ status: 0, error: new DOMException('', 'TimeoutError') }),
    'timeout',
  ],
  ['Angular 404', angular({ status: 404, error: null }), 'http'],
  ['hydrated Nuxt, refused', hydrated('[GET] "/api/a": <no response> fetch failed'), 'network'],
  ['hydrated Nuxt, timeout', hydrated('timeout of 50ms exceeded'), 'timeout'],
  ["an app's error with a status", errorWith({ status: 404 }), 'other'],
  ["an app's error with a code", errorWith({ code: 'ETIMEDOUT' }), 'other'],
  ['a file error', errorWith({ code: 'ENOENT', errno: -2 }), 'other'],
  ['a process that timed out', errorWith({ code: 'ETIMEDOUT', errno: -110, path: 'sh' }), 'other'],
  ['a bug', new TypeError("Cannot read properties of undefined (reading 'fetch')"), 'other'],
  ['a bad header', new TypeError("Failed to execute 'fetch' on 'Window': Invalid name"), 'other'],
  ['null', null, 'other'],
  ['a string', 'Network Error', 'other'],
])('%s', (_, error, kind) => {
  expect(kindByGuards(error)).toBe(kind);
  expect(resolveErrorMessageSync(error).kind).toBe(kind);
});

test('a config and a request alone make an HTTP error', () => {
  expect(isHttpError({ config: {}, request: {} })).toBe(true);
});
