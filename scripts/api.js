// Compares the built declarations with their snapshot, and asks for a doc comment on each public name.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from './entries.js';

const SNAPSHOT = 'spec/public-api.txt';
const entries = ENTRIES.map((name) => `dist/${name}.d.ts`);
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

function withMembers(exported) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Class)) return [symbol];
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  return [
    symbol,
    ...types.flatMap((type) => type.getProperties()).filter(({ name }) => name !== 'prototype'),
  ];
}

const undocumented = entries
  .flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  )
  .flatMap(withMembers)
  .filter((symbol) => !symbol.getDocumentationComment(checker).length)
  // A class inherits some members from the platform's own.
  .filter(
    ({ declarations }) => !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile()),
  );
assert.deepEqual(
  undocumented.map(({ name }) => name),
  [],
  'These public names have no doc comment',
);

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const api = program
  .getSourceFiles()
  .map((file) => [relative('.', file.fileName), file])
  .filter(([name]) => name.startsWith('dist'))
  .map(([name, file]) => `# ${name}\n${printer.printFile(file).replace(/^import .*\n/gm, '')}`)
  .sort()
  .join('\n');

if (process.argv.includes('--update')) writeFileSync(SNAPSHOT, api);
assert.equal(api, readFileSync(SNAPSHOT, 'utf8'));
console.log(`The public API matches ${SNAPSHOT}`);
