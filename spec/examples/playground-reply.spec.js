import { expect, test } from 'vitest';
import { readReply } from '../../examples/playground/read-reply.js';

const read = (boxes) => readReply({ status: '429', headers: '', body: '', ...boxes });

const notesOf = (boxes) =>
  Object.entries(read(boxes).notes).flatMap(([box, { errors, warnings }]) => [
    ...errors.map((text) => `${box} error: ${text}`),
    ...warnings.map((text) => `${box} warning: ${text}`),
  ]);

test.each([
  ['typed', 'Retry-After: 120\nx-request-id:a-1'],
  ['from curl -i', 'HTTP/2 429 \r\nretry-after: 120\r\nx-request-id: a-1\r\n\r\n'],
  ['from curl -v', '< HTTP/1.1 429 Too Many Requests\n< Retry-After: 120\n< X-Request-Id: a-1\n<'],
  ['from a network panel', 'retry-after\n120\nx-request-id\na-1'],
  ['from a network panel, with colons', 'Retry-After:\n120\nX-Request-Id:\na-1\n'],
])('headers are read as %s', (_, headers) => {
  expect(read({ headers }).reply.headers).toEqual({
    'retry-after': ['120'],
    'x-request-id': ['a-1'],
  });
  expect(notesOf({ headers })).toEqual([]);
});

test('a repeated header keeps both values, and a token challenge is sent', () => {
  expect(read({ headers: 'a: 1\nA: 2\nWWW-Authenticate: Bearer' }).reply.headers).toEqual({
    a: ['1', '2'],
    'www-authenticate': ['Bearer'],
  });
});

test.each(['404', ' 404 ', '404 Not Found', 'HTTP/1.1 404 Not Found'])(
  '"%s" is a 404',
  (status) => {
    expect([read({ status }).reply.status, notesOf({ status })]).toEqual([404, []]);
  },
);

test.each([
  [{ status: '' }, 'status error: Enter one status'],
  [{ status: '4xx' }, 'status error: Enter one status'],
  [{ status: '404 500' }, 'status error: Enter one status'],
  [{ status: '407' }, 'status error: A browser never'],
  [{ headers: '\nRetry-After 120' }, 'headers error: Line 2 is not a header'],
  [{ headers: 'oops\nx-a: 1' }, 'headers error: Line 1 is not a header'],
  [{ headers: 'x-reason: 余额不足' }, 'headers error: Line 1 has a character'],
  [{ headers: 'HTTP/1.1 503' }, 'headers warning: Line 1 says 503, but 429'],
  [{ headers: 'content-type: text/plain; charset=latin1' }, 'headers warning: The body is sent'],
  [{ body: "{ error: 'a' }" }, 'body warning: This is not valid JSON'],
  [{ body: 'HTTP/1.1 429\n\n{}' }, 'body warning: This looks like a whole reply'],
  [{ status: '304', body: 'a' }, 'body warning: A 304 cannot have a body'],
])('%j gets a note', (boxes, note) => {
  expect(notesOf(boxes)).toEqual([expect.stringContaining(note)]);
});

test.each([
  ['content-encoding', 'gzip'],
  ['set-cookie', 'a=1'],
  ['location', '/login'],
  ['www-authenticate', 'Basic realm="a"'],
])('%s is not sent, and the note names it', (name, value) => {
  const headers = `${name}: ${value}`;
  expect(read({ headers }).reply.headers).toEqual({});
  expect(notesOf({ headers })).toEqual([expect.stringMatching(`warning: Not sent.*${name}`)]);
});

test('a body gets a content type only if none was pasted', () => {
  const typeOf = (boxes) => read(boxes).reply.headers['content-type'];
  expect(typeOf({ body: '{}' })).toEqual(['application/json']);
  expect(typeOf({ body: '{}', headers: 'content-type: text/html' })).toEqual(['text/html']);
});
