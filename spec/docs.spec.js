// scripts/check-docs.js compiles and runs the samples. These specs keep the docs' tables true.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import axios from 'axios';
import { applyFieldErrors, ErrorMessage, resolveErrorMessage } from 'error-message-resolver';
import { en } from 'error-message-resolver/locales';
import { describe, expect, test } from 'vitest';
import { config } from '../examples/error-config.js';
import { stepsFor } from '../lib/core/choose/steps.ts';
import { STANDARD_SHAPES } from '../lib/core/read/standard-body.ts';
import { useServer } from './support/server.js';

const read = (path) => readFileSync(path, 'utf8');
const codeIn = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, code]) => code);

/** The cells of each row of the table whose first column has this title. */
function tableIn(page, title) {
  const table = read(page)
    .split('\n\n')
    .find((block) => block.startsWith(`| ${title} `));
  const [, , ...rows] = table.trim().split('\n');
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

describe('the README', () => {
  const server = useServer();

  test('shows the config that the demo uses', () => {
    expect(read('README.md')).toContain(
      `// error-config.js\n${read('examples/error-config.js')}\`\`\``,
    );
  });

  test.each(tableIn('README.md', 'Status'))(
    'says what a user reads for a %s with %s',
    async (status, reply, expected) => {
      const [sent] = codeIn(reply);
      const [, name, value] = /^([\w-]+): (.+)/.exec(sent) ?? [];
      const content = name ? { headers: { [name]: value } } : { body: sent };
      const url = server.url({ status: Number(status), ...content });
      const error = await axios.post(url, {}, { proxy: false }).catch((thrown) => thrown);
      const { main, additional } = await resolveErrorMessage(error, config);
      expect([main, ...additional]).toEqual([expected]);
    },
  );

  test('links to every page of the manual', () => {
    const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
    expect(pages.filter((name) => !read('README.md').includes(`(docs/${name}`))).toEqual([]);
  });
});

test('the table of texts has each English text', () => {
  const rows = read('docs/texts.md').matchAll(/^\| `(\w+)` +\| (.+?) +\| /gm);
  expect(
    Object.fromEntries([...rows].map(([, key, text]) => [key, text.replaceAll('\\|', '|')])),
  ).toEqual(en.messages);
});

test('the list of locales is complete', () => {
  const [list] = /^`ar` .+/m.exec(read('docs/languages.md'));
  const tags = readdirSync('lib/locales')
    .filter((file) => /^[a-z]{2}(?:-\w+)?\.ts$/.test(file))
    .map((file) => file.replace('.ts', ''));
  expect(codeIn(list).sort()).toEqual(tags.sort());
});

test("the table of the core's bodies has exactly the standard shapes", () => {
  const documented = tableIn('docs/core.md', 'Shape').map(([name, ...cells]) => {
    const [code, text, field, errors] = cells.map((cell) => (cell ? codeIn(cell) : undefined));
    return { name, code, text, field, errors };
  });
  expect(documented).toEqual(STANDARD_SHAPES);
});

test('the order of settings is the order of the steps', () => {
  const items = read('docs/order.md').matchAll(/^\d+\. \*\*.+?\*\* \((.+?)\)/gm);
  const received = { kind: 'http', reply: { status: 400 }, body: { codes: [] } };
  const steps = stepsFor(received, { adviceStatus: 400 }, {}).map(({ name }) => name);
  // The two steps before this one are for SDKs, and the page lists them among its exceptions.
  const first = steps.indexOf('cancelled');
  expect(steps.slice(0, first)).toEqual(['custom', 'pattern']);
  expect([...items].flatMap(([, rules]) => codeIn(rules))).toEqual(steps.slice(first));
});

test.each(tableIn('docs/forms.md', "The server's path").map((row) => codeIn(row.join(' '))))(
  'an error for %s in a form with %s goes to %s',
  (path, known, expected) => {
    const message = new ErrorMessage('Check this.');
    message.fields.add({ [path]: 'Check this.' });
    const names = [];
    applyFieldErrors(message, (name) => names.push(name), [known]);
    expect(names).toEqual([expected]);
  },
);

test('every path that the page for contributors names exists', () => {
  const paths = codeIn(read('docs/contributing.md')).filter((code) =>
    /^[\w.-]+\/[\w./-]*$/.test(code),
  );
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => !existsSync(path) && !existsSync(`lib/core/${path}`))).toEqual([]);
});
