import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const paths = {
  'error-message-resolver': ['lib/index.ts'],
  'error-message-resolver/locales': ['lib/locales/index.ts'],
  'error-message-resolver/*': ['lib/integrations/*.ts', 'lib/*/index.ts', 'lib/*.ts'],
};

test.each(['1.0.0', '1.1.0', '1.2.0'])(
  'a program written against %s compiles',
  { timeout: 120_000 },
  (version) => {
    const file = resolve(`spec/releases/${version}.ts`);
    const program = ts.createProgram([file], {
      strict: true,
      skipLibCheck: true,
      types: [],
      module: ts.ModuleKind.Preserve,
      paths: Object.fromEntries(
        Object.entries(paths).map(([name, files]) => [name, files.map((path) => resolve(path))]),
      ),
    });
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);
  },
);
