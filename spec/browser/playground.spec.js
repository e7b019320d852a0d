import { ar, lt } from 'error-message-resolver/locales';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { startPlayground } from '../../examples/playground/server.js';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
let playground;
beforeAll(async () => {
  playground = await startPlayground(0);
});
afterAll(() => playground.close());
beforeEach(() => tab.page.goto(playground.origin).then(settled));

async function settled() {
  await tab.page.waitForSelector('#results[aria-busy="false"]');
}

async function choose(name, value) {
  await tab.page.check(`[name="${name}"][value="${value}"]`);
  await settled();
}

async function paste(status, headers, body) {
  await choose('failure', 'pasted');
  for (const [name, value] of Object.entries({ status, headers, body }))
    await tab.page.fill(`#pasted [name="${name}"]`, value);
  await tab.page.click('button');
  await settled();
}

const textOf = (selector) => tab.page.textContent(selector);

const OUTCOMES = {
  conflict: ['description', 'booked that seat'],
  code: ['builtIn', 'A payment is needed'],
  status: ['builtIn', 'could not find'],
  'rate-limit': ['builtIn', 'in 2 minutes'],
  crash: ['builtIn', 'Reference: 7f3a-91c2'],
  proxy: ['builtIn', 'not available'],
  maintenance: ['maintenance', 'Your basket is saved.'],
  refused: ['network', 'could not connect'],
  timeout: ['timeout', 'too long'],
  payment: ['timeout', 'may have gone through'],
  stock: ['validation', 'Quantity: Enter 1 or more.'],
  cancelled: ['cancelled', 'cancelled'],
  validation: ['validation', 'First name: Fill in this field.'],
};

test.each(['axios', 'fetch', 'ofetch', 'ky'])(
  '%s shows each failure in the live region',
  async (client) => {
    await choose('client', client);
    for (const [failure, outcome] of Object.entries(OUTCOMES)) {
      await choose('failure', failure);
      expect([await textOf('#rule'), await textOf('[role="status"]')]).toEqual([
        outcome[0],
        expect.stringContaining(outcome[1]),
      ]);
    }
    expect(await tab.page.locator('[aria-invalid="true"]').count()).toBe(3);
    expect(await textOf('#reply')).toContain('items[0].quantity');
  },
);

test('works by keyboard alone', async () => {
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab'])
    await tab.page.keyboard.press(key);
  await tab.page.keyboard.type('Lith');
  for (const key of ['Tab', 'Enter']) await tab.page.keyboard.press(key);
  await expect.poll(() => textOf('#toast')).toBe(lt.messages.payment_required);
  expect(await textOf('#thrown')).toContain('Response');
});

test('Arabic runs from the right, with its reference isolated and its action', async () => {
  await tab.page.selectOption('[name="language"]', 'ar');
  await choose('failure', 'crash');
  expect(await tab.page.locator('#toast > *').allTextContents()).toEqual([
    ar.messages.internal_server_error,
    ar.messages.error_code.replace('{correlationId}', '\u20687f3a-91c2\u2069'),
  ]);
  expect([await tab.page.getAttribute('#toast', 'dir'), await textOf('#action')]).toEqual([
    'rtl',
    'contact',
  ]);
});

test('a pasted reply is really sent', async () => {
  await paste(
    '409',
    'HTTP/1.1 409\nX-Request-Id: mine-1\nContent-Length: 3',
    '{"errors":{"coupon":["Has run out."]}}',
  );
  expect(await tab.page.locator('#toast > *').allTextContents()).toEqual([
    'Discount code: Has run out.',
    'Reference: mine-1',
  ]);
  expect(await tab.page.getAttribute('#fields [name="coupon"]', 'aria-invalid')).toBe('true');
});

test("markup in a server's message stays inert", async () => {
  const markup = '<img src=x onerror="window.wasRun=true">';
  await paste(
    '422',
    '',
    JSON.stringify({ errors: { a: [markup], '<i>b</i>': ['Use &amp;lt; and 1 < 2.'] } }),
  );
  expect(await textOf('#toast')).toContain('Use &lt; and 1 < 2.');
  expect(await textOf('#toast')).not.toMatch(/onerror|<i>/i);
  expect(await textOf('#reply')).toContain('<img src=x');
  expect(await tab.page.locator('#results img, #results i').count()).toBe(0);
  expect(await tab.page.evaluate(() => window.wasRun)).toBe(undefined);
});

test("a validator's reply is shown in two languages", async () => {
  await choose('failure', 'stock');
  expect([await textOf('#toast strong'), await textOf('#second-toast strong')]).toEqual([
    'First name: Fill in this field.',
    'Vardas: Užpildykite šį lauką.',
  ]);
});

test('a pasted 200 is read, and each of its texts explained', async () => {
  await paste('200', '', '{"message":"SELECT id FROM users","title":"That did not work."}');
  expect(await tab.page.locator('#texts li > *').allTextContents()).toEqual([
    ...['message', 'SELECT id FROM users', 'Not shown: SQL'],
    ...['title', 'That did not work.', 'Shown'],
  ]);
});

test('on a phone, the result comes into view', async () => {
  await tab.page.setViewportSize({ width: 375, height: 600 });
  await choose('failure', 'conflict');
  const top = async () => (await tab.page.locator('#toast').boundingBox()).y;
  await expect.poll(top).toBeLessThan(200);
  expect(await top()).toBeGreaterThan(0);
});
