// Takes the manual's picture of the page that `preview --html` writes.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from '../spec/support/chromium.js';

const PAGE = resolve('.scratch/preview.html');
mkdirSync('.scratch', { recursive: true });
const options = ['--config', 'errors.ts', '--language', 'en,de,he', '--html', PAGE];
execFileSync(
  process.execPath,
  [resolve('dist/cli/main.js'), 'preview', 'openapi.yaml', ...options],
  { cwd: 'examples/preview' },
);

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1240, height: 400 } });
await page.goto(pathToFileURL(PAGE).href);
await page.screenshot({ path: 'docs/preview.png', fullPage: true });
await browser.close();
