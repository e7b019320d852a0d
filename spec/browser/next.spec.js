import { spawn } from 'node:child_process';
import { en } from 'error-message-resolver/locales';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { listen } from '../../examples/api.js';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
let app;
let origin;
let log = '';

beforeAll(async () => {
  const free = await listen();
  await free.close();
  ({ origin } = free);
  app = spawn(process.execPath, ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'], {
    cwd: 'examples/next',
    env: { PORT: new URL(origin).port, NEXT_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  app.stderr.on('data', (chunk) => (log += chunk));
  await vi.waitFor(() => fetch(origin), { timeout: 30_000, interval: 200 });
});
afterAll(() => app.kill());

const shown = () => tab.page.locator('section[role="alert"] p').allTextContents();

async function signUp(email, password) {
  await tab.page.goto(origin, { waitUntil: 'networkidle' });
  await tab.page.fill('[name="email"]', email);
  await tab.page.fill('[name="password"]', password);
  await tab.page.click('button');
}

test("a server action returns its form's Zod errors in plain words", async () => {
  await signUp('ada@example.com', 'short');
  await expect.poll(shown).toEqual(['Password: Use at least 8 characters.']);
  expect(await tab.page.getAttribute('[name="password"]', 'aria-invalid')).toBe('true');
});

test("a server action returns the API's refusal", async () => {
  await signUp('taken@example.com', 'long enough');
  await expect.poll(shown).toEqual(['That email already has an account. Sign in instead.']);
});

test('a server action that succeeds redirects, and shows no error', async () => {
  await signUp('ada@example.com', 'long enough');
  await tab.page.waitForURL('**/welcome');
  expect(await shown()).toEqual([]);
});

test('a server component shows the wait and the reference of its API', async () => {
  await tab.page.goto(`${origin}/orders`);
  expect(await shown()).toEqual([
    'The service is not available at the moment.',
    'Try again in 2 minutes.',
    'Reference: req-42',
  ]);
});

test('error.tsx shows a masked error with the digest that the server logged', async () => {
  await tab.page.goto(`${origin}/broken`);
  await expect.poll(shown).toEqual([en.messages.unknown, expect.stringMatching(/^Reference: \d+/)]);
  expect(log).toContain((await shown())[1].replace('Reference: ', ''));
});

/** Opens a page that is never idle. Gives a function that tells whether a loaded script holds a text. */
async function openBusy(path) {
  const scripts = [];
  tab.page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.text());
  });
  await tab.page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await tab.page.goto(origin + path, { waitUntil: 'networkidle' });
  return async (text) => (await Promise.all(scripts)).some((script) => script.includes(text));
}

// Strings outlast minifying: one from the wording, one from the reading and one from the config.
const OF_THE_RESOLVER = [en.messages.field_required, 'retry-after-ms', 'already has an account'];

test('the resolver is not in the first load, and comes with the first error', async () => {
  const hasLoaded = await openBusy('/refresh');
  const found = () => Promise.all(OF_THE_RESOLVER.map(hasLoaded));
  expect([await hasLoaded(en.messages.network_error), await found()]).toEqual([
    true,
    [false, false, false],
  ]);
  await tab.page.click('button');
  await expect.poll(shown).toContain('Reference: req-42');
  expect(await found()).toEqual([true, true, true]);
});

test('offline before the resolver has loaded, the page still has a message', async () => {
  await openBusy('/refresh');
  await tab.page.context().setOffline(true);
  await tab.page.click('button');
  await expect.poll(shown).toEqual([en.messages.network_error]);
});
