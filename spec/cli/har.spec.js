import { expect, test } from 'vitest';
import { mainsOf, useCommand } from '../support/command.js';
import { entryOf, harOf } from '../support/har.js';

const cli = useCommand();
const preview = (...replies) => cli.json('preview a.har', { 'a.har': harOf(...replies) });
const pathsOf = (rows) => rows.map(({ path }) => path);

test('failures that differ only in their query, reference or seconds are one row', () => {
  const crash = (id) => ({ url: `/a?try=${id}`, status: 500, headers: { 'X-Request-Id': id } });
  const busy = (seconds) => ({ url: '/b', status: 429, headers: { 'Retry-After': seconds } });
  const rows = preview(crash('1'), crash('req-77a1'), busy('118'), busy('119'), busy('600'), {
    ...crash('2'),
    method: 'PUT',
  });
  expect(rows.map(({ method, path, status, count }) => [method, path, status, count])).toEqual([
    ['GET', '/a', 500, 2],
    ['GET', '/b', 429, 2],
    ['GET', '/b', 429, 1],
    ['PUT', '/a', 500, 1],
  ]);
});

test("only the requests of the app's own code count, in any browser's export", () => {
  const missing = (url, type, sent) => ({ url, status: 404, type, sent });
  const rows = preview(
    missing('/xhr', 'xhr'),
    missing('/avatar.png', 'fetch'),
    missing('/firefox', null, { 'Sec-Fetch-Dest': 'empty' }),
    missing('/proxy', null, { Accept: '*/*' }),
    missing('/page', 'document'),
    missing('/beacon', 'ping'),
    missing('/favicon.ico', 'other'),
    missing('/photo', null, { 'sec-fetch-dest': 'image' }),
    missing('/app.js?v=2', null),
    missing('/old-page', null, { Accept: 'text/html,application/xhtml+xml' }),
    missing('/preflight', null, { 'Access-Control-Request-Method': 'POST' }),
    missing('wss://shop.example/live', null),
    { url: '/moved', status: 302 },
    { url: '/cached', status: 304 },
  );
  expect(pathsOf(rows)).toEqual(['/xhr', '/avatar.png', '/firefox', '/proxy']);
});

test('a request with no answer is told apart by its reason', () => {
  const rows = preview(
    { url: '/1', status: 0, _error: 'net::ERR_NAME_NOT_RESOLVED' },
    { url: '/2', status: 0, _error: 'net::ERR_CONNECTION_TIMED_OUT' },
    { url: '/3', status: -1, _failureText: 'net::ERR_ABORTED' },
    { url: '/4', status: 0 },
    { url: '/cut-off', status: 200, _error: 'net::ERR_CONTENT_LENGTH_MISMATCH' },
    { url: '/cors', status: 500, _error: 'net::ERR_FAILED' },
    { url: '/unread', status: 204, _error: 'net::ERR_ABORTED' },
    { url: '/unread-refusal', status: 404, _error: 'net::ERR_ABORTED' },
  );
  expect(rows.map(({ path, message }) => `${path} ${message.kind}`)).toEqual([
    '/1 network',
    '/2 timeout',
    '/3 cancelled',
    '/4 network',
    '/cut-off network',
    '/cors network',
    '/unread-refusal http',
  ]);
});

test('a lost write is unconfirmed, unless it had a key or the device was offline', () => {
  const rows = preview(
    { method: 'POST', url: '/1', status: 504 },
    { method: 'POST', url: '/2', status: 504, sent: { 'Idempotency-Key': 'a' } },
    { method: 'POST', url: '/3', status: 0, _error: 'net::ERR_CONNECTION_RESET' },
    { method: 'POST', url: '/4', status: 0, _error: 'net::ERR_INTERNET_DISCONNECTED' },
  );
  expect(pathsOf(rows.filter(({ message }) => message.mayHaveSucceeded))).toEqual(['/1', '/3']);
});

test('GraphQL errors in a 200 count, but data that only has such a member does not', () => {
  const failed = (message) => ({ data: null, errors: [{ message }] });
  const rows = preview(
    { url: '/api', status: 200, body: failed('That table is booked.') },
    { url: '/graphql', status: 200, body: [{ data: {} }, failed('The kitchen is closed.')] },
    { url: '/graphql', status: 200, body: { data: { errors: [{ message: 'A record.' }] } } },
    { url: '/graphql', status: 200, body: { data: {}, errors: [] } },
    { url: '/imports/1', status: 200, body: { id: 1, errors: [{ message: 'A past error.' }] } },
  );
  expect(mainsOf(rows)).toEqual(['That table is booked.', 'The kitchen is closed.']);
});

test('a body may be base64, or lie in a file beside the HAR file', () => {
  const body = JSON.stringify({ message: 'Ši prekė nebeparduodama.' });
  cli.write({ 'a1.json': body });
  const rows = preview(
    {
      url: '/1',
      status: 409,
      content: { encoding: 'base64', text: Buffer.from(body).toString('base64') },
    },
    { url: '/2', status: 409, content: { _file: 'a1.json' } },
  );
  expect(mainsOf(rows)).toEqual(Array(2).fill('Ši prekė nebeparduodama.'));
});

test("a wait that is a date counts from the request's time", () => {
  const [row] = preview({
    status: 503,
    headers: { 'Retry-After': 'Mon, 02 Mar 2026 09:05:00 GMT' },
  });
  expect(row.message.waitSeconds).toBe(300);
});

test('a header that CORS hides from the app is hidden here too', () => {
  const busy = (url, origin, more) => ({
    url,
    status: 429,
    sent: { Origin: origin },
    headers: { 'Access-Control-Allow-Origin': '*', 'Retry-After': '60', ...more },
  });
  const rows = preview(
    busy('/1', 'https://app.example'),
    busy('/2', 'https://app.example', { 'Access-Control-Expose-Headers': 'ETag, Retry-After' }),
    busy('/3', 'https://shop.example'),
  );
  expect(rows.map(({ message }) => message.waitSeconds)).toEqual([null, 60, 60]);
});

test('a damaged entry and a missing body are named, and the rest is shown', () => {
  const entries = [null, entryOf({ status: 409, content: { size: 80 } })];
  const { status, stdout, stderr } = cli.run('preview a.har', { 'a.har': { log: { entries } } });
  expect([status, stdout]).toEqual([0, expect.stringContaining('GET /orders')]);
  expect(stderr).toMatch(/a\.har: Left out 1 entry[^]*body is missing from 1 failed reply/);
});

test('no output holds a credential, even where the server repeats it', () => {
  const har = harOf(
    {
      url: 'https://sam:Pw7781@shop.example/a;jsessionid=S5521?token=Q8841x&page=77#F1190',
      status: 404,
      body: { message: 'Cannot GET /a?token=Q8841x&page=77' },
    },
    {
      status: 403,
      sent: { Authorization: 'Bearer H3307z' },
      body: { message: 'Pass H3307z is not yours.' },
    },
    {
      status: 409,
      sent: { Cookie: 'theme=locked; a=C9912k' },
      body: { message: 'Basket C9912k is locked.' },
    },
    {
      status: 422,
      postData: { text: '{"user":{"password":"B6650!"}}' },
      body: { errors: { password: ['B6650! is on a list of leaked passwords.'] } },
    },
    { status: 400, body: { message: 'Could not connect to postgres://app:D2214w@db/shop' } },
  );
  const outputs = [
    cli.run('preview a.har', { 'a.har': har }).stdout,
    cli.run('preview a.har --json --html a.html --snapshot a.json --update').stdout,
    cli.read('a.html'),
    cli.read('a.json'),
  ];
  for (const output of outputs) {
    expect(output).toContain('Basket [redacted] is locked.');
    expect(output).not.toMatch(/Pw7781|S5521|Q8841x|page=77|F1190|H3307z|C9912k|B6650|D2214w/);
  }
});
