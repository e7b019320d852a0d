import { de } from 'error-message-resolver/locales';
import { expect, test } from 'vitest';
import { mainsOf, useCommand } from '../support/command.js';

const cli = useCommand();
const preview = (name, content, options = '', replies = [{ status: 404 }]) =>
  cli.json(`preview a.json --config ${name} ${options}`, { 'a.json': replies, [name]: content });

const IMPORT = "import { ErrorMessageConfig } from 'error-message-resolver';";
const OURS = "{ http: { status: { 404: async () => 'Ours.' } } }";

test.each([
  ['c.mjs', `${IMPORT} export default ErrorMessageConfig.from(${OURS});`],
  [
    'c.js',
    `${IMPORT} export const config = ErrorMessageConfig.from(${OURS}); export default () => {};`,
  ],
  ['c.mjs', `export default ${OURS};`],
  ['c.cjs', `module.exports = { config: ${OURS} };`],
  ['c.cjs', `module.exports = ${OURS};`],
])('a config in %s: %s', (name, text) => expect(mainsOf(preview(name, text))).toEqual(['Ours.']));

test("a TypeScript config may import as an app's bundler lets it", () => {
  cli.write({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/words.json': { missing: 'Ours.' },
    'src/status.ts': 'export enum Status { Missing = 404 }',
  });
  const text = `${IMPORT} import words from './words.json'; import { Status } from '@/status';
    export const config: ErrorMessageConfig = ErrorMessageConfig.from({ http: { status: { [Status.Missing]: words.missing } } });`;
  expect(mainsOf(preview('src/c.ts', text))).toEqual(['Ours.']);
});

test("a config's logs, timers and listeners do not disturb the command", () => {
  const text = `console.log('Loaded'); setInterval(() => {}, 1000);
    export default { catalog: {}, onGap: () => process.exit(9), onResolve: () => process.exit(9) };`;
  const [row] = preview('c.mjs', text, '', [{ status: 400, body: { code: 'too_late' } }]);
  expect(row.gaps).toMatchObject([{ type: 'unmappedCode', code: 'too_late' }]);
});

test('JSON gets the shipped locales, and a module only its own', () => {
  expect(mainsOf(preview('c.json', {}, '--language de_CH'))).toEqual([de.messages.not_found]);
  const { stdout, stderr } = cli.run('preview a.json --config c.mjs --language de', {
    'c.mjs': 'export default {};',
  });
  expect(stdout).toContain('We could not find');
  expect(stderr).toContain('no locale for de');
});

test("without --language, the config's own language is shown", () => {
  const inGerman = [{ language: 'de', message: { main: de.messages.not_found } }];
  expect(preview('c.json', { language: 'de' })).toMatchObject(inGerman);
  const text =
    "import { de } from 'error-message-resolver/locales'; export default { locale: de };";
  expect(preview('c.mjs', text)).toMatchObject(inGerman);
  const inBrowser = 'export default { language: () => document.documentElement.lang };';
  expect(preview('d.mjs', inBrowser)).toMatchObject([{ language: 'en' }]);
});

test('a core config gives what the core gives', () => {
  const replies = [{ status: 422, body: { errors: { age: ['must be >= 18'] } } }];
  const configOf = (entry) =>
    `import { ErrorMessageConfig } from '${entry}'; export default new ErrorMessageConfig();`;
  const fieldsWith = (entry) => preview('c.mjs', configOf(entry), '', replies)[0].message.fields;
  expect(fieldsWith('error-message-resolver/core')).toEqual({ age: ['must be >= 18'] });
  expect(fieldsWith('error-message-resolver')).toEqual({ age: ['Enter 18 or more.'] });
});

test('two failures that read alike in one language are one row there', () => {
  const replies = ['The email field is required.', 'This field is required.'].map((text) => ({
    status: 422,
    body: { errors: { email: [text] } },
  }));
  const rows = preview('c.json', {}, '--language en,de', replies);
  expect(rows.map(({ language, count }) => `${language} ${count}`)).toEqual([
    'en 1',
    'de 2',
    'en 1',
  ]);
});
