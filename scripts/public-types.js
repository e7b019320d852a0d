// Reads an entry point's built declarations: how an app can use its names, and which types they mention.
import { resolve } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from './entries.js';

const fileOf = (entry) => resolve(`dist/${entry}.d.ts`);
const program = ts.createProgram(ENTRIES.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file));
const namesOf = (entry) => exportsOf(program.getSourceFile(fileOf(entry)));
const isOurs = (symbol) =>
  symbol?.declarations?.[0].getSourceFile().fileName.startsWith(resolve('dist'));
const isValue = (symbol) =>
  symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.Variable);

/** The types of a symbol as a value and as a type. A class has both. */
const typesOf = (symbol) => [
  ...(isValue(symbol) ? [checker.getTypeOfSymbol(symbol)] : []),
  ...(symbol.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
];

/** Exports a value, its spread, and what a call of it and of each of its methods gives. */
function usesOf(value, type) {
  const isObject = (part) =>
    part.isUnionOrIntersection() ? part.types.every(isObject) : part.flags & ts.TypeFlags.Object;
  const callOf = (callee, called) =>
    called.getCallSignatures().length ? [`${callee}(...argumentsOf(${callee}))`] : [];
  if (!isObject(type)) return [value];
  return [
    value,
    `{ ...${value} }`,
    ...callOf(value, type),
    ...type
      .getProperties()
      .filter((member) => isOurs(member) && /^[a-z]\w*$/i.test(member.name))
      .flatMap((member) => {
        const path = `${value}.${member.name}`;
        return [path, ...callOf(path, checker.getTypeOfSymbol(member))];
      }),
  ];
}

/** A program that exports the `values` or the `types` of an entry point, and leaves the types to be inferred. */
export function programFor(entry, specifier, kind) {
  // An imported type is always within reach, so values and types are tried in separate programs.
  const names = namesOf(entry).filter((name) => !!isValue(targetOf(name)) === (kind === 'values'));
  const uses = names.flatMap((exported) => {
    const symbol = targetOf(exported);
    const { name } = exported;
    return typesOf(symbol).flatMap((type, at) => {
      if (at === 0 && isValue(symbol)) return usesOf(name, type);
      const parameters = (symbol.declarations[0].typeParameters ?? []).map(() => 'any');
      return usesOf(`make<${name}${parameters.length ? `<${parameters}>` : ''}>()`, type);
    });
  });
  return [
    `import { ${names.map(({ name }) => name).join(', ')} } from '${specifier}';`,
    'declare function make<Type>(): Type;',
    'declare function argumentsOf<List extends unknown[]>(call: (...list: List) => unknown): List;',
    ...uses.map((use, at) => `export const use${at} = ${use};`),
  ].join('\n');
}

/** The types that can be reached from a type by reading, calling or narrowing it. */
function partsOf(type) {
  // A union with no name of its own is written as the unions that it was made of.
  if (type.isUnionOrIntersection())
    return [...((!nameOf(type) && type.origin?.types) || []), ...type.types];
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  // Each use of a generic method makes new types, so only the generic type itself is looked into.
  if (type.objectFlags & ts.ObjectFlags.Reference && type.target !== type)
    return [type.target, ...checker.getTypeArguments(type)];
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return [
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...[...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)]
      .filter(isOurs)
      .map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...(isOurs(type.symbol) ? signatures.map((signature) => signature.getReturnType()) : []),
  ];
}

/** TypeScript writes out an alias that its own file keeps to itself, and every other type by name. */
function nameOf({ aliasSymbol, symbol, objectFlags }) {
  if (isOurs(aliasSymbol)) {
    const exported = exportsOf(aliasSymbol.declarations[0].getSourceFile()).map(targetOf);
    if (exported.includes(aliasSymbol)) return aliasSymbol;
  }
  const hasName = objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  return hasName && isOurs(symbol) ? symbol : undefined;
}

/** The types that an entry point's names lead to, and that neither it nor the main entry exports. */
export function unnamedTypesOf(entry) {
  const exported = new Set([...namesOf(entry), ...namesOf('index')].map(targetOf));
  const reached = new Set(namesOf(entry).map(targetOf).flatMap(typesOf));
  for (const type of reached)
    for (const part of [...(type.aliasTypeArguments ?? []), ...partsOf(type)]) reached.add(part);
  const named = new Set([...reached].map(nameOf));
  return [...named].filter((symbol) => symbol && !exported.has(symbol)).map(({ name }) => name);
}
