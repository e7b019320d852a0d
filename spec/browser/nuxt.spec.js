import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listen } from '../../examples/api.js';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
let app;
let origin;

beforeAll(async () => {
  const free = await listen();
  await free.close();
  ({ origin } = free);
  app = spawn(process.execPath, ['examples/nuxt/.output/server/index.mjs'], {
    env: { HOST: '127.0.0.1', PORT: new URL(origin).port, NUXT_PUBLIC_API_ORIGIN: origin },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(app.stdout, 'data');
});
afterAll(() => app.kill());

const hydrated = () => tab.page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false);
const shown = () => tab.page.locator('[role="alert"] :is(h2, p, dt, dd)').allTextContents();

const SIGNUP = [
  'Enter an email address, like name@example.com.',
  'Enter your age.',
  'Status',
  '400',
  'email',
  'Enter an email address, like name@example.com.',
  'age',
  'Enter your age.',
];
const BUSY = [
  'The service is not available at the moment.',
  'Try again in 2 minutes.',
  'Reference: req-42',
  'Status',
  '503',
];

describe.each(['use-fetch', 'axios', 'fatal'])('/%s', (page) => {
  test.each([
    ['signup', 400, SIGNUP],
    ['busy', 503, BUSY],
  ])('%s survives server rendering and hydration', async (api, status, lines) => {
    const warnings = [];
    tab.page.on(
      'console',
      (entry) => /hydrat|mismatch/i.test(entry.text()) && warnings.push(entry.text()),
    );
    const response = await tab.page.goto(`${origin}/${page}/${api}`);
    const markup = await response.text();
    await hydrated();

    expect(response.status()).toBe(status);
    for (const line of lines) expect(markup).toContain(`>${line}<`);
    expect(await shown()).toEqual(lines);
    expect(warnings).toEqual([]);
  });

  test('shows the same after navigating in the browser', async () => {
    await tab.page.goto(origin);
    await hydrated();
    await tab.page.click(`a[href="/${page}/signup"]`);
    await expect.poll(shown).toEqual(SIGNUP);
  });
});

test("the form shows the server route's Zod errors", async () => {
  await tab.page.goto(origin);
  await hydrated();
  await tab.page.getByLabel('Email').fill('ada@shop.example');
  await tab.page.getByLabel('Age').fill('9');
  await tab.page.click('button');
  await expect
    .poll(shown)
    .toEqual([
      'Your age: You must be 18 or older.',
      'Status',
      '400',
      'age',
      'You must be 18 or older.',
    ]);
});
