import * as locales from 'error-message-resolver/locales';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startPlayground } from '../../examples/playground/server.js';
import { useBrowser } from '../support/browser.js';

const { ar, de, en, he } = locales;
const LAPTOP = { width: 1280, height: 600 };
const TABLET = { width: 820, height: 700 };
const PHONE = { width: 375, height: 600 };

const tab = useBrowser();
let playground;
beforeAll(async () => {
  playground = await startPlayground(0);
});
afterAll(() => playground.close());
beforeEach(() => tab.page.goto(playground.origin).then(settled));

async function settled() {
  await tab.page.waitForSelector('main[aria-busy="false"]');
}

/** Sets each control by its name, and waits for the result. */
async function set(values) {
  for (const [name, value] of Object.entries(values)) {
    const control = tab.page.locator(`#controls [name="${name}"]`);
    const type = await control.first().evaluate((element) => element.type);
    if (type === 'radio') await tab.page.check(`[name="${name}"][value="${value}"]`);
    else if (type === 'checkbox') await control.setChecked(value);
    else if (type === 'select-one') await control.selectOption(value);
    else await control.fill(value);
  }
  await settled();
}

const paste = (status, headers, body) => set({ failure: 'pasted', status, headers, body });
const textOf = (selector) => tab.page.textContent(selector);
const textsOf = (selector) => tab.page.locator(selector).allTextContents();
const toast = () => textsOf('#toast > :visible');
const focusedName = () => tab.page.evaluate(() => document.activeElement.name);

async function send() {
  await tab.page.getByRole('button', { name: 'Send the request' }).click();
  await settled();
}

/** Is the element on the screen, with nothing on top of it? */
const isInView = (selector) =>
  tab.page.locator(selector).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

const OUTCOMES = {
  conflict: ['description', 'booked that seat'],
  code: ['code', 'Your balance is too low.'],
  status: ['builtIn', 'could not find what you are looking for'],
  'rate-limit': ['rateLimit', 'in 2 min'],
  crash: ['builtIn', 'Reference: 7f3a-91c2'],
  proxy: ['builtIn', 'not available'],
  maintenance: ['maintenance', 'Your basket is saved.'],
  refused: ['network', 'could not connect'],
  timeout: ['timeout', 'too long'],
  stock: ['validation', 'Quantity: Enter 1 or more.'],
  cancelled: ['cancelled', 'cancelled'],
  validation: ['validation', 'First name: Fill in this field.'],
};

describe.each(['axios', 'fetch', 'ofetch', 'ky'])('with %s', (client) => {
  test('each failure is shown in the live region', async () => {
    await set({ client, method: 'PUT' });
    for (const [failure, outcome] of Object.entries(OUTCOMES)) {
      await set({ failure });
      expect([await textOf('#fact-rule'), await textOf('[role="status"]')]).toEqual([
        outcome[0],
        expect.stringContaining(outcome[1]),
      ]);
    }
    expect(await tab.page.locator('#fields [aria-invalid="true"]').count()).toBe(3);
    expect(await textOf('#reply')).toContain('items[0].quantity');
  });

  test('the method is really used, and changes the advice', async () => {
    const methods = [];
    tab.page.on('request', (request) => {
      if (request.url().includes('/api/pasted')) methods.push(request.method());
    });
    await set({ client });
    await paste('504', '', '');
    expect([methods.at(-1), await toast()]).toEqual(['POST', [en.messages.unconfirmed]]);
    await set({ method: 'GET' });
    expect([methods.at(-1), await textOf('#fact-action')]).toEqual(['GET', 'retry']);
    await set({ method: 'PATCH', failure: 'refused' });
    expect(await toast()).toEqual([en.messages.unconfirmed]);
  });

  test('a pasted 200 is read, and each of its texts explained', async () => {
    await set({ client });
    await paste('200', '', '{"message":"SELECT id FROM users","title":"That did not work."}');
    expect(await textsOf('#texts li > *')).toEqual([
      ...['message', 'SELECT id FROM users', 'Not shown: SQL'],
      ...['title', 'That did not work.', 'Shown'],
    ]);
    expect(await textOf('#status-note')).toContain('No client throws');
  });
});

describe('the config', () => {
  test('may be an expression, an object, or a module in TypeScript', async () => {
    await set({ failure: 'status' });
    const sources = {
      One: "new ErrorMessageConfig(new HttpErrorMessageConfig('One')); // A comment",
      Two: '{ "http": { "status": { "404": "Two" } } }',
      Three: `import { type ConfigData, ErrorMessageConfig } from 'error-message-resolver';
        const data: ConfigData = { http: { default: 'Three' } };
        const config = ErrorMessageConfig.from(data);`,
      Four: "export default { http: { default: () => 'Four' } };",
      Five: "export default createErrorResolver({ http: { default: 'Five' } });",
      Six: "module.exports = new HttpErrorMessageConfig('Six');",
    };
    for (const [text, code] of Object.entries(sources)) {
      await set({ code });
      expect([await toast(), await textOf('#code-note')]).toEqual([[text], '']);
    }
  });

  test('may be JSON, or none at all', async () => {
    await set({ failure: 'code', format: 'json', language: 'de' });
    expect(await toast()).toEqual(['Ihr Guthaben reicht nicht aus.']);
    await set({ format: 'none' });
    expect(await textOf('#fact-rule')).toBe('builtIn');
  });

  test('runs in the core, with the plugins that are chosen', async () => {
    await set({ entry: 'core' });
    expect(await textOf('#fact-plugins')).toBe('none');
    expect(await textOf('#code-note')).toContain("'error-message-resolver/core' is used");
    expect(await textOf('#toast')).toContain("First name: Can't be blank");
    await set({ validators: true });
    expect(await toast()).toContain('First name: Fill in this field.');

    await set({ failure: 'rate-limit' });
    expect([await textOf('#fact-rule'), await textOf('#problems-note')]).toEqual([
      'builtIn',
      expect.stringContaining('durations'),
    ]);
    await set({ durations: true });
    expect([await textOf('#fact-rule'), await textOf('#problems-note')]).toEqual(['rateLimit', '']);
  });

  test('gets a note for each kind of mistake, and leaves no old result in view', async () => {
    const mistakes = [
      ['code', 'const config =\n  new ErrorMessageConfig(;', 'Line 2'],
      ['code', 'new ErrorMessageConfig().setDefualt("a")', 'setDefualt is not a function'],
      ['code', 'const other = new ErrorMessageConfig();', 'No config was found'],
      ['code', 'export const other = new ErrorMessageConfig();', 'No config was found'],
      ['code', "import texts from './texts.js'; export default texts;", "import './texts.js'"],
      ['json', '{\n  "default": "a",\n}', 'Line 2'],
      ['json', '{ "htpp": {} }', 'htpp'],
    ];
    for (const [format, source, note] of mistakes) {
      await set({ format, [format]: source });
      expect(await textOf(`#${format}-note .error`)).toContain(note);
      expect(await tab.page.inputValue('[aria-invalid="true"]:visible')).toBe(source);
      expect(await toast()).toEqual([]);
    }
    await set({ json: '{ "default": "a", "default": "b", "language": "de" }' });
    expect(await textOf('#json-note .warning')).toContain('Duplicate key "default"');
    expect(await textOf('#language-note')).toContain('overrides');
    expect(await toast()).toHaveLength(3);
  });

  test('is replaced by the example only after a question', async () => {
    const example = await tab.page.inputValue('[name="code"]');
    await set({ code: '{}' });
    for (const [answer, value] of [
      ['dismiss', '{}'],
      ['accept', example],
    ]) {
      tab.page.once('dialog', (dialog) => dialog[answer]());
      await tab.page.click('[data-restore="code"]');
      expect(await tab.page.inputValue('[name="code"]')).toBe(value);
    }
  });
});

describe('a pasted reply', () => {
  test('is really sent, and what is left out is named', async () => {
    const headers = 'HTTP/1.1 409\nX-Request-Id: mine-1\nContent-Length: 3';
    await paste('409', headers, '{"errors":{"coupon":["Has run out."]}}');
    expect(await toast()).toEqual(['Discount code: Has run out.', 'Reference: mine-1']);
    expect(await tab.page.getAttribute('#fields [name="coupon"]', 'aria-invalid')).toBe('true');
    expect(await textOf('#headers-note')).toMatch(/^Not sent.*content-length/);
  });

  test('that cannot be read is not sent, and sending leads to its box', async () => {
    await paste('429', 'x-request-id: a\nRetry-After 120', '');
    await send();
    expect(await textOf('#headers-note')).toContain('Line 2 is not a header');
    expect([await focusedName(), await isInView('#headers-note'), await toast()]).toEqual([
      'headers',
      true,
      [],
    ]);
  });

  test('keeps its markup inert', async () => {
    const markup = '<img src=x onerror="window.wasRun=true">';
    const errors = { a: [markup], '<i>b</i>': ['Use &amp;lt; and 1 < 2.'] };
    await paste('422', '', JSON.stringify({ errors }));
    expect(await textOf('#toast')).toContain('Use &lt; and 1 < 2.');
    expect(await textOf('#toast')).not.toMatch(/onerror|<i>/i);
    expect(await textOf('#reply')).toContain('<img src=x');
    expect(await tab.page.locator('main img, main i').count()).toBe(0);
    expect(await tab.page.evaluate(() => window.wasRun)).toBe(undefined);
  });
});

describe('a reload', () => {
  const values = () =>
    tab.page.evaluate(() => [...new FormData(document.getElementById('controls'))]);

  test('keeps every control, also text that is hidden or cannot be read', async () => {
    await set({ client: 'ky', method: 'PATCH', language: 'he', entry: 'core', filter: true });
    await set({ code: 'not yet (', format: 'json', json: '{}' });
    await paste('429', 'retry-after: 5', '\n{"a": ');
    const before = [await values(), await toast()];
    await tab.page.reload().then(settled);
    expect([await values(), await toast()]).toEqual(before);
    expect(await tab.page.isVisible('[name="body"]')).toBe(true);
  });

  test('is warned of if the browser cannot store the input', async () => {
    await tab.page.evaluate(() => {
      sessionStorage.clear();
      try {
        for (let key = 0; ; key++) sessionStorage.setItem(key, 'x'.repeat(100_000));
      } catch {
        // The storage is full now.
      }
    });
    await paste('400', '', 'x '.repeat(60_000));
    expect(await textOf('#storage-note')).toContain('a reload would lose it');
  });
});

describe('languages', () => {
  const directionsOf = (selector) =>
    tab.page
      .locator(selector)
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).direction));

  test('are all that the package has', async () => {
    const listed = await tab.page
      .locator('[name="language"] option')
      .evaluateAll((options) => options.map(({ value }) => value));
    const shipped = Object.values(locales).map(({ code }) => code);
    expect(listed.sort()).toEqual(shipped.sort());
  });

  test("change the form's labels, and the config's own label wins", async () => {
    await set({ language: 'de' });
    expect(await textsOf('#fields label')).toEqual([de.labels.email, 'Vorname', 'Menge']);
    await set({ code: "{ catalog: { de: { labels: { 'items.*.quantity': 'Anzahl' } } } }" });
    expect(await textsOf('#fields label')).toEqual([de.labels.email, 'Vorname', 'Anzahl']);
    expect(await tab.page.locator('.toast').count()).toBe(1);
  });

  test.each([ar, he])('give each line its own direction in $code', async ({ code, labels }) => {
    await set({ language: code });
    const errors = {
      seat_row: ['is required'],
      email: ['We do not send mail to that domain.'],
      base: ['The shop is closed today.'],
    };
    await paste('422', '', JSON.stringify({ errors }));
    // The second line is an English sentence behind a translated label.
    expect(await directionsOf('#toast > *')).toEqual(['rtl', 'rtl', 'ltr']);
    expect(await directionsOf('#fields p')).toEqual(['rtl', 'ltr']);
    expect(await directionsOf('#fields')).toEqual(['rtl']);
    expect(await textsOf('#fields label')).toEqual(['Seat row', labels.email]);
  });
});

describe.each([LAPTOP, TABLET, PHONE])('on a screen $width pixels wide', (size) => {
  beforeEach(() => tab.page.setViewportSize(size));

  test('the result is in view after sending', async () => {
    await paste('409', '', '{"message":"That seat is taken."}');
    await send();
    expect(await isInView('#toast')).toBe(true);
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
  });

  test('choosing an option by keyboard keeps it in view, with the focus', async () => {
    for (const name of ['method', 'language', 'failure', 'entry', 'format']) {
      await tab.page.locator(`[name="${name}"]`).first().focus();
      for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown']) {
        await tab.page.keyboard.press(key);
        await settled();
        expect([await focusedName(), await isInView(':focus')]).toEqual([name, true]);
      }
    }
  });
});

test('works by keyboard alone', async () => {
  for (const key of ['Tab', 'Tab', 'ArrowDown', 'Tab', 'Tab']) await tab.page.keyboard.press(key);
  await tab.page.keyboard.type('Germ');
  // The failure before the first is the pasted reply, whose Status box comes next.
  for (const key of ['Tab', 'ArrowUp', 'Tab']) await tab.page.keyboard.press(key);
  await tab.page.keyboard.type('504');
  await tab.page.keyboard.press('Enter');
  await expect.poll(toast).toContain(de.messages.unconfirmed);
  expect(await textOf('#thrown')).toContain('Response');
});

test('the link to the docs, and their own links, need no network', async () => {
  const origins = new Set();
  tab.page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await tab.page.reload().then(settled);
  const [docs] = await Promise.all([
    tab.page.waitForEvent('popup'),
    tab.page.getByRole('link', { name: 'Read the docs' }).click(),
  ]);
  await docs.waitForLoadState();
  expect(await docs.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const links = await docs
    .locator('article a:not([href^="http"], [href^="mailto"])')
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(links.length).toBeGreaterThan(5);
  for (const link of links) {
    const response = await fetch(link);
    expect([link, response.status]).toEqual([link, 200]);
    const anchor = new URL(link).hash.slice(1);
    if (anchor) expect(await response.text()).toContain(`id="${anchor}"`);
  }
  expect([...origins]).toEqual([playground.origin]);
});

test('says so when its server has stopped', async () => {
  const other = await startPlayground(0);
  await tab.page.goto(other.origin).then(settled);
  await other.close();
  await send();
  expect(await textOf('#result-note')).toContain('Is its server still running?');
});
