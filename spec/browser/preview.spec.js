import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { handleApi, listen, send } from '../../examples/api.js';
import { useBrowser } from '../support/browser.js';
import { useCommand } from '../support/command.js';

const tab = useBrowser();
const cli = useCommand();
let shop;

beforeAll(async () => {
  shop = await listen((request, response) => {
    const [path] = request.url.split('?');
    if (path === '/') {
      const headers = { 'content-type': 'text/html', 'set-cookie': 'sid=C9912k' };
      send(response, {
        status: 200,
        headers,
        body: '<img src="/logo.png"><script src="/gone"></script>',
      });
    } else if (path === '/api/me') send(response, { status: 200, body: { name: 'Sam' } });
    else if (path === '/graphql')
      send(response, {
        status: 200,
        body: { data: null, errors: [{ message: 'That table is booked.' }] },
      });
    else handleApi(Object.assign(request, { url: path }), response);
  });
});
afterAll(() => shop.close());

test.each([
  ['embedded', {}],
  ['attached', { content: 'attach' }],
  ['minimal', { mode: 'minimal' }],
])('a HAR file that Playwright records from Chromium: %s', async (_, options) => {
  const recordHar = { path: cli.path('shop.har'), ...options };
  const context = await tab.page.context().browser().newContext({ recordHar });
  const page = await context.newPage();
  await page.goto(shop.origin);
  await page.evaluate(async () => {
    const call = (path, init) =>
      fetch(`${path}?token=Q8841x`, { headers: { authorization: 'Bearer H3307z' }, ...init })
        .then((response) => response.text())
        .catch(() => {});
    const post = { method: 'POST', body: '{}' };
    for (const path of ['/api/me', '/api/rate-limit', '/api/crash']) await call(path);
    for (const path of ['/api/conflict', '/api/conflict', '/graphql', '/api/reset'])
      await call(path, post);
    await call('/api/slow', { signal: AbortSignal.timeout(200) });
    await call('/api/me');
  });
  await context.close();

  const rows = cli.json('preview shop.har');
  expect(cli.read('shop.har')).toMatch(/H3307z[^]*C9912k|C9912k[^]*H3307z/);
  expect(JSON.stringify(rows)).not.toMatch(/Q8841x|H3307z|C9912k/);
  expect(rows).toMatchObject([
    { method: 'GET', path: '/api/rate-limit', message: { waitSeconds: 120 } },
    { path: '/api/crash', status: 500, message: { reference: '7f3a-91c2' } },
    {
      path: '/api/conflict',
      count: 2,
      message: { main: 'Someone else has just booked that seat.' },
    },
    { path: '/graphql', status: 200, message: { main: 'That table is booked.' } },
    { method: 'POST', path: '/api/reset', message: { kind: 'network', mayHaveSucceeded: true } },
    { path: '/api/slow', message: { kind: 'cancelled' } },
  ]);
});

test('the page shows languages side by side, filters its rows, and keeps text as text', async () => {
  const MARKUP = '</td><img src=x onerror="document.title=1">';
  cli.run('preview a.json --config c.json --language en,ar --html out.html', {
    'a.json': [
      { url: '/fine', status: 404 },
      { url: '/mixed', status: 404 },
      { url: '/mixed', status: 400, body: { code: 'tag', tag: MARKUP } },
    ],
    'c.json': { catalog: { en: { codes: { tag: 'Remove {tag}.' } } } },
  });
  const { page } = tab;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(cli.path('out.html')).href);
  expect([requests.length, await page.locator('img').count()]).toEqual([1, 0]);
  expect(await page.getByText(`Remove ${MARKUP}.`).count()).toBe(2);

  const [english, arabic] = await page
    .locator('tr.fine')
    .first()
    .locator('td')
    .evaluateAll((cells) =>
      cells.map((cell) => [
        getComputedStyle(cell).direction,
        cell.offsetTop,
        cell.querySelector('[lang]').lang,
      ]),
    );
  expect([english, arabic]).toEqual([
    ['ltr', english[1], 'en'],
    ['rtl', english[1], 'ar'],
  ]);

  const shown = () => page.locator('tbody th code:visible').allTextContents();
  expect(await shown()).toEqual(['/fine', '404', '/mixed', '400 tag', '404']);
  await page.getByLabel('Show only what needs attention').check();
  expect(await shown()).toEqual(['/mixed', '400 tag']);
});
