import { runInNewContext } from 'node:vm';
import { ErrorMessageConfig, resolveErrorMessageSync } from 'error-message-resolver';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { answered } from '../support/errors.js';

const { outputFiles } = await build({
  stdin: {
    contents: "export * from './lib/index.ts'; export * from './lib/locales/index.ts';",
    resolveDir: '.',
  },
  bundle: true,
  globalName: 'lib',
  write: false,
});

/** Resolves errors in a bare engine, after running `before` in it. */
const resultsAfter = (before, errors, locale) =>
  JSON.parse(
    runInNewContext(`${before}; ${outputFiles[0].text};
      const config = lib.ErrorMessageConfig.from({ locale: lib.${locale}, http: { errorData: { a: 'A' } } });
      JSON.stringify(${JSON.stringify(errors)}.map((error) => lib.resolveErrorMessageSync(error, config)))`),
  );

test('no built-in newer than ES2020 is needed', () => {
  const older = `for (const name of ['at', 'findLast', 'findLastIndex', 'toSorted']) delete Array.prototype[name];
    delete String.prototype.at; delete String.prototype.replaceAll; delete Object.hasOwn; delete AggregateError`;
  const errors = BACKENDS.map(({ status, body }) =>
    answered(status, body, { 'x-request-id': 'r' }),
  );
  expect(resultsAfter(older, errors, 'lt')).toEqual(
    errors.map((error) => expect.objectContaining({ status: error.response.status })),
  );
  expect(resultsAfter(older, errors, 'lt')).toEqual(resultsAfter('', errors, 'lt'));
});

test.each([
  ['en', ['Pin: Use no more than 1 character.', 'Try again in 2 minutes.']],
  ['lt', ['Pin: Įveskite ne daugiau kaip 1 simbolį.', 'Bandykite dar kartą po 2 minučių.']],
])('without Intl, %s still tells a limit and a wait', (locale, lines) => {
  const error = answered(
    422,
    { errors: { pin: ['must be <= 1 characters'] } },
    { 'retry-after': '120' },
  );
  const [{ main, additional }] = resultsAfter('delete Intl', [error], locale);
  expect([main, ...additional]).toEqual(lines);
});

test('a resolution that fails tells onError', () => {
  const onError = vi.fn();
  const cause = new Error('No locale');
  const options = {
    get locale() {
      throw cause;
    },
  };
  expect(resolveErrorMessageSync('x', ErrorMessageConfig.from({ onError }), options).rule).toBe(
    'builtIn',
  );
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ source: 'resolver', cause })]]);
});
