import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'hook-types-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** `Given` is how the framework's hook takes a config or options. */
const programFor = (framework, given) => `
  import type { MaybeRefOrGetter } from 'vue';
  import type { ErrorMessageConfig, ResolveOptions } from 'lib/index.js';
  import { useErrorMessage } from 'lib/integrations/${framework}.js';
  type Given<Value> = ${given};
  type Hook = typeof useErrorMessage;

  const takesAConfig: Hook = (
    error: unknown,
    config?: Given<ErrorMessageConfig | null>,
    options?: Given<ResolveOptions>,
  ) => useErrorMessage(error, config, options);
  const takesEither: Hook = (
    error: unknown,
    config?: Given<ErrorMessageConfig | ResolveOptions | null>,
    options?: Given<ResolveOptions>,
  ) => useErrorMessage(error, config, options);
  const passesOn = (...args: Parameters<Hook>) => useErrorMessage(...args);
  const configOf = (args: Parameters<Hook>): Given<ErrorMessageConfig | null> | undefined => args[1];

  useErrorMessage('x', { fallback: 'Not saved.' });
  // @ts-expect-error
  useErrorMessage('x', 5);
`;

test('wrappers of the hooks compile, with a config alone or with options in its place', () => {
  const files = [
    ['react', 'Value'],
    ['vue', 'MaybeRefOrGetter<Value | undefined>'],
  ].map(([framework, given]) => {
    const file = join(folder, `${framework}.ts`);
    writeFileSync(file, programFor(framework, given));
    return file;
  });
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    paths: { 'lib/*': [resolve('lib/*')], vue: [resolve('node_modules/vue')] },
  });
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
});
