import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'typed-codes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const object = (properties) => ({ type: 'object', properties });
const oneOf = (...codes) => ({ type: 'string', enum: codes });
const reply = (schema, type = 'application/json') => ({
  description: '',
  content: { [type]: { schema } },
});
const ref = { $ref: '#/components/schemas/Nested' };

const schemaWith = (...codes) => ({
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  components: { schemas: { Nested: object({ code: oneOf('nested'), error: ref }) } },
  paths: {
    '/orders': {
      get: {
        responses: {
          200: reply(object({ code: oneOf('not_an_error') })),
          404: { description: '' },
          default: reply(object({ error: ref })),
        },
      },
      post: {
        responses: {
          409: reply(object({ error: oneOf(...codes), message: { type: 'string' } })),
          '4XX': reply(
            object({ errors: { type: 'array', items: object({ code: { const: 1042 } }) } }),
            'application/problem+json',
          ),
          500: reply(object({ code: { type: 'string' } })),
        },
      },
    },
  },
});

const APP = `
  import { ErrorDataMessageConfig, ErrorMessageConfig, HttpErrorMessageConfig } from 'error-message-resolver';
  import type { CompleteCatalog, CompleteMessageMap, ErrorCodesOf, Locale } from 'error-message-resolver';
  import type { paths } from './api';
  import { resolveErrorMessage, UserError } from 'error-message-resolver';
  type Code = ErrorCodesOf<paths>;

  const codes = new ErrorDataMessageConfig<Code>().setConfig({
    sold_out: 'Sold out.',
    nested: (response, wait) => response.getStatus() === 409 && wait?.humanize(),
    1042: async () => 'Too late.',
  } satisfies CompleteMessageMap<Code>);
  new HttpErrorMessageConfig().setErrorData(codes.extend(new ErrorDataMessageConfig({ own: 'Ours.' })));
  codes.setConfig({ sold_out: 'A partial map is fine.' });

  new ErrorMessageConfig().setCatalog({
    en: { codes: { sold_out: 'Sold out.', nested: ['Not now.', 'Call us.'], 1042: 'Too late.' } },
  } satisfies CompleteCatalog<Code>);

  new ErrorMessageConfig().setHandling<Code>({ codes: { sold_out: { action: null }, 1042: { means: 'gone' } } });
  // @ts-expect-error a mistyped code in the handling
  new ErrorMessageConfig().setHandling<Code>({ codes: { soldout: { action: null } } });
  // @ts-expect-error a text that needs a parameter
  new ErrorMessageConfig().setHandling({ codes: { low: { means: 'field_min' } } });
  // An imported JSON file has plain strings.
  const stored = { handling: { codes: { low: { means: 'gone', action: 'fix' } } }, language: 'de' };
  ErrorMessageConfig.from(stored).extend(stored);
  // @ts-expect-error a call would ignore the handling
  void resolveErrorMessage(0, stored);
  void resolveErrorMessage(0, { language: undefined, fallback: undefined, isWrite: undefined, scopes: undefined });
  new UserError('No.', { code: undefined, field: undefined });

  // @ts-expect-error a mistyped code
  codes.setConfig({ soldout: '' });
  // @ts-expect-error the code of a successful response
  codes.getValueByKey('not_an_error');
  // @ts-expect-error an incomplete locale
  const locale: Locale = { code: 'xx', messages: { unknown: '' } };
`;

async function compileAgainst(schema) {
  writeFileSync(join(folder, 'api.ts'), astToString(await openapiTS(schema)));
  writeFileSync(join(folder, 'app.ts'), APP);
  const program = ts.createProgram([join(folder, 'app.ts')], {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    paths: { 'error-message-resolver': [resolve('lib/index.ts')] },
  });
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(join(folder, 'app.ts')))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test('codes from generated types are checked', async () => {
  expect(await compileAgainst(schemaWith('sold_out'))).toEqual([]);
});

test('a new code in the schema fails the build until it has a message', async () => {
  expect(await compileAgainst(schemaWith('sold_out', 'recalled'))).toEqual([
    expect.stringContaining("Property 'recalled' is missing"),
    expect.stringContaining("Property 'recalled' is missing"),
  ]);
});
