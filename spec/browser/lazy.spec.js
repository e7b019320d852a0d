import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { en } from 'error-message-resolver/locales';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { listen, send } from '../../examples/api.js';
import { useBrowser } from '../support/browser.js';

// Inside the package, so that the page can import it by name.
const FOLDER = '.scratch/lazy';
const SOURCES = {
  'errors.js': `import { createErrorResolver } from 'error-message-resolver';
    export default createErrorResolver();`,
  'page.js': `import { applyFieldErrors } from 'error-message-resolver/react';
    import { createErrorNotifier, createLazyResolver } from 'error-message-resolver/lazy';
    const explain = createErrorNotifier(createLazyResolver(() => import('./errors.js')), (message) =>
      applyFieldErrors(message, console.log),
    );
    window.save = () => fetch('/api').then(explain, explain).then(({ main }) => main);`,
};

const tab = useBrowser();
let files;
let site;
let requested;

beforeAll(async () => {
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, source] of Object.entries(SOURCES)) writeFileSync(`${FOLDER}/${name}`, source);
  const { outputFiles } = await build({
    entryPoints: [`${FOLDER}/page.js`],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: FOLDER,
    write: false,
  });
  files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  site = await listen(({ url }, response) => {
    requested.push(url);
    if (url === '/api')
      return send(response, { status: 409, body: { message: 'That name is taken.' } });
    const [type, body] = files.has(url)
      ? ['text/javascript', files.get(url)]
      : ['text/html', '<script type="module" src="/page.js"></script>'];
    send(response, { status: 200, headers: { 'content-type': type }, body });
  });
});
afterAll(() => site.close());
beforeEach(() => void (requested = []));

const hasResolver = () => requested.some((url) => url.startsWith('/errors'));
const save = () => tab.page.evaluate(() => window.save());

test('the resolver loads when the page is idle, before any error', async () => {
  await tab.page.goto(site.origin);
  await expect.poll(hasResolver).toBe(true);
  expect(await save()).toBe('That name is taken.');
});

test('a page that goes offline before then has its network message, and recovers', async () => {
  await tab.page.addInitScript(
    () => (window.requestIdleCallback = (run) => (window.becomeIdle = run)),
  );
  await tab.page.goto(site.origin);
  const firstLoad = requested.map((url) => files.get(url) ?? '').join('');
  expect(gzipSync(firstLoad).length).toBeLessThan(9400);

  await tab.page.context().setOffline(true);
  await tab.page.evaluate(() => window.becomeIdle());
  expect([await save(), hasResolver()]).toEqual([en.messages.network_error, false]);
  await tab.page.context().setOffline(false);
  expect(await save()).toBe('That name is taken.');
});
