// Takes the README's picture of the playground.
import { startPlayground } from '../examples/playground/server.js';
import { launch } from '../spec/support/chromium.js';

const [playground, browser] = await Promise.all([startPlayground(0), launch()]);
const page = await browser.newPage({
  viewport: { width: 1440, height: 800 },
  deviceScaleFactor: 1.25,
});
await page.goto(playground.origin);
await page.waitForSelector('main[aria-busy="false"]');
await page.screenshot({ path: 'docs/playground.png', fullPage: true, animations: 'disabled' });
await Promise.all([browser.close(), playground.close()]);
