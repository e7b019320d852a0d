// Generates docs/api from the doc comments of the built declarations, one page for each entry point.
// It fails if the pages are out of date, and writes them with --update.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Application, Converter, ReflectionKind } from 'typedoc';

const PAGES = 'docs/api';
const SCRATCH = '.scratch/api';
const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The name of each entry point's page, by its declaration file. */
const entries = new Map(
  Object.entries(exports)
    .filter(([path, entry]) => entry.import && !path.includes('*'))
    .map(([path, entry]) => [entry.import.types.slice(2), path.slice(2) || 'main']),
);

rmSync(SCRATCH, { recursive: true, force: true });
mkdirSync(SCRATCH, { recursive: true });
writeFileSync(
  `${SCRATCH}/tsconfig.json`,
  JSON.stringify({
    compilerOptions: { module: 'NodeNext', strict: true, skipLibCheck: true, types: [] },
    files: [...entries.keys()].map((file) => `../../${file}`),
  }),
);

const app = await Application.bootstrapWithPlugins({
  name: 'API reference',
  entryPoints: [...entries.keys()],
  tsconfig: `${SCRATCH}/tsconfig.json`,
  plugin: ['typedoc-plugin-markdown'],
  out: `${SCRATCH}/pages`,
  logLevel: 'Warn',
  router: 'module',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  sortEntryPoints: false,
  sort: ['kind', 'source-order'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Interfaces', 'Type Aliases', '*'],
  validation: { notExported: false, invalidLink: true },
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
});

const pageNames = [...entries.values()];
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  project.children.forEach((module, at) => (module.name = pageNames[at]));
  // A namespace here only changes how the compiler treats the interface of its name.
  for (const namespace of project.getReflectionsByKind(ReflectionKind.Namespace))
    project.removeReflection(namespace);
  for (const reflection of Object.values(project.reflections)) {
    // The base classes are not public, so their members are shown as each class's own.
    delete reflection.inheritedFrom;
    delete reflection.overwrites;
    if (reflection.kindOf(ReflectionKind.Class)) delete reflection.extendedTypes;
  }
});
const callableVariables = new Set();
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const symbol =
    reflection.kindOf(ReflectionKind.Variable) && context.getSymbolFromReflection(reflection);
  if (symbol && context.checker.getTypeOfSymbol(symbol).getCallSignatures().length)
    callableVariables.add(reflection);
});
// Where a type parameter stands for `Promise<ErrorMessage>`, TypeDoc would show only `Promise`.
app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, reflection, node, signature) => {
  if (signature && reflection.type?.name === 'Promise' && !reflection.type.typeArguments?.length)
    reflection.type = context.converter.convertType(context, signature.getReturnType());
});
const project = await app.convert();
assert(project, 'The declarations do not compile');

const commentsOf = (reflection) =>
  [reflection, ...(reflection.signatures ?? []), reflection.getSignature ?? []]
    .flat()
    .flatMap(({ comment }) => comment ?? []);
const namesOf = (reflections) => reflections.map((one) => one.getFriendlyFullName());
const exported = project.children
  .flatMap(({ children }) => children)
  .filter((one) => !one.kindOf(ReflectionKind.Reference));
const classMembers = exported
  .filter((one) => one.kindOf(ReflectionKind.Class))
  .flatMap(({ children }) => children)
  .filter((one) => !one.kindOf(ReflectionKind.Constructor));

const undocumented = [...exported, ...classMembers].filter((one) => !commentsOf(one).length);
assert.deepEqual(namesOf(undocumented), [], 'These public names have no doc comment');
// TypeDoc lists a function that is declared as a const among the variables, unless it has the tag.
const untagged = exported.filter((one) => callableVariables.has(one));
assert.deepEqual(namesOf(untagged), [], 'These functions need a @function tag');
const withoutExample = exported
  .filter((one) => one.kindOf([ReflectionKind.Function, ReflectionKind.Class]))
  .filter((one) => !commentsOf(one).some((comment) => comment.getTag('@example')));
assert.deepEqual(namesOf(withoutExample), [], 'These functions and classes have no example');

await app.generateOutputs(project);

const importPathOf = (page) => (page === 'main' ? name : `${name}/${page}`);
const linkTo = (one) => {
  const page = one.parent.name;
  return `[\`${one.name}\`](${page}.md#${one.name.toLowerCase()})`;
};
for (const module of project.children) {
  const file = `${SCRATCH}/pages/${module.name}.md`;
  // TypeDoc gives a section to each name that another page describes. A list of links is enough.
  const [, own] = /^# .*\n([^]*?)(?:\n## References\n[^]*)?$/.exec(readFileSync(file, 'utf8'));
  const references = module.children.filter((one) => one.kindOf(ReflectionKind.Reference));
  const others = references.map((one) => linkTo(one.getTargetReflectionDeep())).join(', ');
  const callable = module.children.filter((one) =>
    one.kindOf([ReflectionKind.Function, ReflectionKind.Class]),
  );
  const contents = callable.length > 3 ? `\n${callable.map(linkTo).join(' · ')}\n` : '';
  const shared = others && `\n## Also exported\n\n${others}\n`;
  writeFileSync(file, `# ${importPathOf(module.name)}\n${contents}${own}${shared}`);
}
const links = pageNames.map((page) => `- [${importPathOf(page)}](${page}.md)\n`).join('');
writeFileSync(
  `${SCRATCH}/pages/README.md`,
  `# API reference\n\nEach entry point has a page. The pages are generated from the doc comments in the source: run \`npm run api -- --update\` after you change one.\n\n${links}`,
);

if (process.argv.includes('--update')) {
  rmSync(PAGES, { recursive: true, force: true });
  cpSync(`${SCRATCH}/pages`, PAGES, { recursive: true });
}
const pagesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]),
  );
const [generated, committed] = [pagesIn(`${SCRATCH}/pages`), pagesIn(PAGES)];
const stale = Object.keys({ ...generated, ...committed }).filter(
  (file) => generated[file] !== committed[file],
);
assert.deepEqual(stale, [], `These pages are out of date. Run: npm run api -- --update`);
console.log(`${PAGES} is up to date`);
