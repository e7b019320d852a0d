import { readFileSync } from 'node:fs';
import { en } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';

const AsyncFunction = (async () => {}).constructor;
const SAMPLE_WITH_OUTPUT = /^## ([^\n]+)\n[^#]*?^```ts\n(.*?)^```\n\n```text\n(.*?)\n```/gms;
const samples = [...readFileSync('docs/getting-started.md', 'utf8').matchAll(SAMPLE_WITH_OUTPUT)];

test('the first page has three samples with their output', () => expect(samples).toHaveLength(3));

test.each(samples.map((match) => match.slice(1)))(
  '%s prints what the first page says',
  async (_, sample, output) => {
    const lines = [];
    const code = sample.replace(/^import (.*) from (.*);/gm, 'const $1 = await load($2);');
    const console = { log: (...values) => lines.push(values.join(' ')) };
    await new AsyncFunction('load', 'console', code)((name) => import(name), console);
    expect(lines.join('\n')).toBe(output);
  },
);

test('the table of texts has each English text', () => {
  const rows = readFileSync('docs/texts.md', 'utf8').matchAll(/^\| `(\w+)` +\| (.+?) +\| /gm);
  expect(
    Object.fromEntries([...rows].map(([, key, text]) => [key, text.replaceAll('\\|', '|')])),
  ).toEqual(en.messages);
});
