// Runs the code of docs/toast-and-form.md, exactly as that page has it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { json } from 'node:stream/consumers';
import { en } from 'error-message-resolver/locales';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { listen, REPLIES, send } from '../../examples/api.js';
import { useBrowser } from '../support/browser.js';

// Inside the package, so that the samples can import it by name.
const FOLDER = '.scratch/toast-and-form';
const DOC = readFileSync('docs/toast-and-form.md', 'utf8');
const samplesIn = (language) =>
  [...DOC.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** What the page leaves to the app: a toast, and some request that is not the form's. */
const APP = `import { api } from './api.js';
  window.toast = (main, additional = []) => {
    const toast = document.body.appendChild(document.createElement('output'));
    toast.textContent = [main, ...additional].join(' ');
  };
  window.loadTeam = (timeout) =>
    api.get('/team', { signal: timeout && cancelAfter(timeout) }).catch(() => {});
  function cancelAfter(timeout) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), timeout);
    return controller.signal;
  }
  window.api = api;`;

const PAGE = `${samplesIn('html')[0]}
  <script type="module" src="/app.js"></script>
  <script type="module" src="/invite.js"></script>`;

const FIELD_ERRORS = { status: 422, body: JSON.parse(samplesIn('json')[0]) };
const SILENT = { status: 409, body: { code: 'draft_is_stale', message: 'Your draft is too old.' } };
const CRASH_LINES = [en.messages.internal_server_error, 'Reference: 7f3a-91c2'];

const tab = useBrowser();
let files;
let site;
let server;
let pageErrors;

async function handle(request, response) {
  const { url, method } = request;
  if (url.startsWith('/api/')) {
    if (method === 'POST') server.posts.push(await json(request));
    const { reply } = server;
    return typeof reply === 'function' ? reply(response) : send(response, reply);
  }
  server.loaded.push(url);
  if (url.startsWith('/errors') && server.onModule) return server.onModule(response);
  const [type, body] = files.has(url) ? ['text/javascript', files.get(url)] : ['text/html', PAGE];
  send(response, { status: 200, headers: { 'content-type': `${type}; charset=utf-8` }, body });
}

beforeAll(async () => {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/app.js`, APP);
  for (const code of samplesIn('ts')) writeFileSync(`${FOLDER}/${/\w\S+/.exec(code)[0]}`, code);
  const { outputFiles } = await build({
    entryPoints: [`${FOLDER}/app.js`, `${FOLDER}/invite.ts`],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: FOLDER,
    write: false,
  });
  files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  site = await listen(handle);
});
afterAll(() => site.close());
beforeEach(() => {
  server = { posts: [], loaded: [] };
  pageErrors = [];
  tab.page.on('pageerror', (error) => pageErrors.push(error.message));
});

const open = () => tab.page.goto(site.origin);
const neverAnswer = () => {};
const dropConnection = (response) => response.socket.destroy();
const textsOf = (selector) => tab.page.locator(selector).allTextContents();
const focused = () => tab.page.evaluate(() => document.activeElement.id);
const summaryHasFocus = () =>
  tab.page.evaluate(() => document.activeElement.matches('[data-summary]'));

async function submit(reply) {
  server.reply = reply;
  await tab.page.getByRole('button', { name: 'Send the invitation' }).click();
}

async function loadTeam(reply, cancelAfter) {
  server.reply = reply;
  await tab.page.evaluate((timeout) => window.loadTeam(timeout), cancelAfter);
}

/** Compares everything that the user sees, so that a second message fails the test. */
async function expectShown({ summary = [], toasts = [], fields = [] }) {
  const shown = async () => ({
    summary: await textsOf('[data-summary]:visible li'),
    toasts: await textsOf('output'),
    fields: await textsOf('[data-error-for]:not(:empty)'),
  });
  await expect.poll(shown).toEqual({ summary, toasts, fields });
  await tab.page.waitForTimeout(150);
  expect(await shown()).toEqual({ summary, toasts, fields });
  expect(await tab.page.locator('[aria-invalid="true"]').count()).toBe(fields.length);
  expect(pageErrors).toEqual([]);
}

describe('the form', () => {
  beforeEach(open);

  test('shows field errors as the page says, and links each line to its input', async () => {
    await submit(FIELD_ERRORS);
    const [, list] = DOC.split('shows two links:\n\n');
    const summary = list.split('\n\n')[0].replaceAll('- ', '').split('\n');
    await expectShown({ summary, fields: summary.map((line) => line.replace(/^.+?: /, '')) });
    expect(await summaryHasFocus()).toBe(true);

    for (const key of ['Tab', 'Tab', 'Enter']) await tab.page.keyboard.press(key);
    expect(await focused()).toBe('email');
    await tab.page.getByRole('link', { name: 'First name' }).click();
    expect([await focused(), tab.page.url()]).toEqual(['first-name', `${site.origin}/`]);
  });

  test('tells a screen reader that an input is invalid, with its hint and its error', async () => {
    await submit({ status: 409, body: { code: 'already_invited' } });
    const text = 'You have already invited this person.';
    await expectShown({ summary: [text], fields: [text] });
    expect(await textsOf('a[href="#email"]')).toEqual([text]);

    const devtools = await tab.page.context().newCDPSession(tab.page);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    const withRole = (role) =>
      nodes
        .filter((node) => node.role?.value === role)
        .map(({ name, description, properties }) => ({
          name: name.value,
          description: description?.value,
          ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
        }));
    expect(withRole('group')).toMatchObject([{ name: 'There is a problem', focused: true }]);
    expect(withRole('textbox')).toMatchObject([
      { name: 'First name', invalid: 'false' },
      {
        name: 'Email',
        invalid: 'true',
        description: `We send the invitation to this address. ${text}`,
      },
    ]);
  });

  test.each([
    ['an error with no field', REPLIES.conflict, ['Someone else has just booked that seat.']],
    [
      'an error for a field that it does not have',
      { status: 422, body: { errors: { role: ['is required'] } } },
      ['Role: Fill in this field.'],
    ],
    ['a 500', REPLIES.crash, CRASH_LINES],
    ['a lost connection as an unconfirmed write', dropConnection, [en.messages.unconfirmed]],
    ['a 504 as an unconfirmed write', { status: 504, body: '' }, [en.messages.unconfirmed]],
    ['a silent code', SILENT, ['Your draft is too old.']],
  ])('shows %s once, with no link', async (_, reply, summary) => {
    await submit(reply);
    await expectShown({ summary });
    expect([await summaryHasFocus(), await textsOf('a')]).toEqual([true, []]);
  });

  test('shows a timeout as an unconfirmed write', async () => {
    await tab.page.evaluate(() => (window.api.defaults.timeout = 200));
    await submit(neverAnswer);
    await expectShown({ summary: [en.messages.unconfirmed] });
  });

  test('shows that there is no connection', async () => {
    await tab.page.context().setOffline(true);
    await submit(neverAnswer);
    await expectShown({ summary: [en.messages.network_error] });
  });

  test('lists the fields also when the config supplies the main message', async () => {
    await submit({
      status: 422,
      body: { code: 'team_is_full', errors: { email: ['is required'] } },
    });
    await expectShown({
      summary: ['Your team is full. Remove a member first.', 'Email: Fill in this field.'],
      fields: ['Fill in this field.'],
    });
    expect(await textsOf('a')).toEqual(['Email: Fill in this field.']);
  });

  test('lists every field of a long reply', async () => {
    const names = [...'abcdefghijklm'].map((letter) => `answer_${letter}`);
    const errors = Object.fromEntries([...names, 'email'].map((name) => [name, ['is required']]));
    await submit({ status: 422, body: { errors } });
    const labels = [...names.map((name) => name.replace('answer_', 'Answer ')), 'Email'];
    await expectShown({
      summary: labels.map((label) => `${label}: Fill in this field.`),
      fields: ['Fill in this field.'],
    });
  });

  test('shows an error that is not a failed request, without its text', async () => {
    await tab.page.evaluate(() => {
      window.api.post = () => Promise.reject(new TypeError('x is not a function'));
    });
    await submit(neverAnswer);
    await expectShown({ summary: [en.messages.unknown] });
  });

  test('shows nothing for a cancellation, and can be sent again', async () => {
    const wasAborted = new Promise((resolve) =>
      submit((response) => response.on('close', resolve)),
    );
    await expect.poll(() => server.posts.length).toBe(1);
    await tab.page.getByRole('button', { name: 'Cancel' }).click();
    await wasAborted;
    await expectShown({});
    await submit(REPLIES.crash);
    await expectShown({ summary: CRASH_LINES });
  });

  test('replaces its errors at each submit, and keeps what the user typed', async () => {
    await tab.page.getByLabel('Email').fill('ada@example.com');
    await submit(FIELD_ERRORS);
    await expect.poll(summaryHasFocus).toBe(true);
    for (const count of [2, 3]) {
      await submit(REPLIES.crash);
      await expect.poll(() => server.posts.length).toBe(count);
      await expectShown({ summary: CRASH_LINES });
      expect(await summaryHasFocus()).toBe(true);
    }
    await submit({ status: 201, body: {} });
    await expectShown({ toasts: ['We have sent the invitation.'] });
    expect(server.posts.at(-1)).toEqual({ first_name: '', email: 'ada@example.com' });
  });

  test('ignores a second click while it is being sent', async () => {
    const waiting = [];
    await submit((response) => waiting.push(response));
    await submit((response) => waiting.push(response));
    await expect.poll(() => waiting.length).toBe(1);
    send(waiting[0], REPLIES.crash);
    await expectShown({ summary: CRASH_LINES });
    expect(server.posts).toHaveLength(1);
  });
});

describe('the toast', () => {
  beforeEach(open);

  test('shows failed background requests once, and leaves the focus alone', async () => {
    await tab.page.getByLabel('Email').focus();
    await Promise.all([loadTeam(REPLIES.crash), loadTeam(REPLIES.crash)]);
    await expectShown({ toasts: [CRASH_LINES.join(' ')] });
    expect(await focused()).toBe('email');
  });

  test('shows a background request that got no answer', async () => {
    await loadTeam(dropConnection);
    await expectShown({ toasts: [en.messages.network_error] });
  });

  test('skips a silent code and a cancellation', async () => {
    await loadTeam(SILENT);
    await loadTeam(neverAnswer, 50);
    await expectShown({});
  });

  test('and the form each show their own failure, even if the texts are the same', async () => {
    await submit(REPLIES.crash);
    await expectShown({ summary: CRASH_LINES });
    await loadTeam(REPLIES.crash);
    await expectShown({ summary: CRASH_LINES, toasts: [CRASH_LINES.join(' ')] });
  });

  test.each([
    ['removed', (form) => form.remove()],
    ['hidden', (form) => (form.hidden = true)],
  ])('shows the failure of a form that was %s', async (_, close) => {
    const response = await new Promise((resolve) => submit(resolve));
    await tab.page.locator('form').evaluate(close);
    send(response, { status: 504, body: '' });
    await expectShown({ toasts: [en.messages.unconfirmed] });
  });
});

describe('the lazy module', () => {
  test('keeps the resolver and the config out of the first load', async () => {
    await tab.page.addInitScript(() => (window.requestIdleCallback = () => {}));
    await open();
    const isLoaded = (text) => server.loaded.some((url) => files.get(url)?.includes(text));
    const texts = ['Your team is full.', 'Fill in this field.'];
    expect(texts.map(isLoaded)).toEqual([false, false]);
    await submit(FIELD_ERRORS);
    await expect.poll(summaryHasFocus).toBe(true);
    expect(texts.map(isLoaded)).toEqual([true, true]);
  });

  test.each([
    ['is gone', (response) => send(response, { status: 404, body: '' })],
    ['never arrives', neverAnswer],
  ])('that %s still leaves one message for each failure', async (_, onModule) => {
    server.onModule = onModule;
    await tab.page.goto(site.origin, { waitUntil: 'domcontentloaded' });
    await submit(FIELD_ERRORS);
    await expectShown({ summary: [en.messages.invalid_parameters] });
    await submit({ status: 504, body: '' });
    await expectShown({ summary: [en.messages.unconfirmed] });
    await loadTeam(REPLIES.crash);
    await expectShown({
      summary: [en.messages.unconfirmed],
      toasts: [en.messages.internal_server_error],
    });
  });
});
