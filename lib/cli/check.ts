import { matchesOf } from '../core/config/language/tags.js';
import { type CatalogProblem, checkCatalog } from '../debug/index.js';
import { type CatalogData, ErrorMessageConfig } from '../index.js';
import { asObject, isFunction, isList, isObject, ownValue } from '../core/support/values.js';
import { en } from '../locales/index.js';
import { placeholdersOf } from '../core/localize/template.js';
import type { CheckCall } from './arguments.js';
import { fileError } from './command-error.js';
import { addEmptyEntries } from './files/add-entries.js';
import { parseJson, parseJsonOrYaml } from './files/parse.js';
import { readTextFile, writeTextFile } from './files/text-file.js';
import { type ApiCode, isOpenApi, readOpenApi } from './inputs/openapi/read-openapi.js';
import { ANY_MEMBER } from './inputs/openapi/samples.js';
import { configFromData, loadConfig } from './load-config.js';
import { print, Screen, toJson, warn } from './outputs/console.js';
import { type Finding, findingLines } from './outputs/findings.js';
import { clearProgress, showProgress } from './outputs/progress.js';
import { counted } from './outputs/words.js';

type ApiCodes = Map<string, ApiCode>;

const CODES = 'codes.';

const codeIn = ({ key }: CatalogProblem): string | undefined =>
  key.startsWith(CODES) ? key.slice(CODES.length) : undefined;

function withoutUnknownTexts(sections: unknown): unknown {
  const { texts } = asObject(sections);
  if (!isObject(texts)) return sections;
  const known = Object.entries(texts).filter(([key]) => ownValue(en.messages, key));
  return { ...asObject(sections), texts: Object.fromEntries(known) };
}

function readCatalog(file: string): CatalogData {
  const catalog = parseJson(readTextFile(file).text, file);
  if (!isObject(catalog) || isList(catalog))
    throw fileError(
      file,
      'It is not a catalog, which is an object with a member for each language.',
    );
  // A config checks the catalog's form. It also refuses an unknown text, which is listed here instead.
  const languages = Object.entries(catalog).map(
    ([tag, sections]) => [tag, withoutUnknownTexts(sections)] as const,
  );
  configFromData({ catalog: Object.fromEntries(languages) }, file);
  return catalog as CatalogData;
}

function catalogOf(config: ErrorMessageConfig, file: string): CatalogData {
  const catalog = config.getCatalog();
  if (!catalog) throw fileError(file, 'The config has no catalog.');
  if (isFunction(catalog))
    throw fileError(file, 'Its catalog is a function, whose entries cannot be listed.');
  return catalog as CatalogData;
}

async function readApiCodes(files: string[], config: ErrorMessageConfig): Promise<ApiCodes> {
  const all: ApiCodes = new Map();
  for (const file of files) {
    showProgress(`Reading ${file}`);
    const { text } = readTextFile(file);
    const document = parseJsonOrYaml(text, file);
    if (!isOpenApi(document)) throw fileError(file, 'It is not an OpenAPI document.');
    const { codes, warnings } = await readOpenApi(document, text, file, config);
    clearProgress();
    if (!codes.size)
      warnings.push('No error response has a code in an enum, a const or an example.');
    for (const warning of warnings) warn(`${file}: ${warning}`);
    for (const [code, { needsEntry, params }] of codes) {
      const known = all.get(code);
      all.set(code, {
        needsEntry: needsEntry || !!known?.needsEntry,
        params: new Set([...(known?.params ?? []), ...params]),
      });
    }
  }
  return all;
}

/** The entries with a placeholder that no body of their code can fill. */
function unfillableEntries(catalog: CatalogData, codes: ApiCodes): Finding[] {
  return Object.entries(catalog).flatMap(([language, sections]) =>
    Object.entries(sections.codes ?? {}).flatMap(([code, entry = []]): Finding[] => {
      const params = codes.get(code)?.params;
      if (!params || params.has(ANY_MEMBER)) return [];
      const names = new Set([entry].flat().flatMap(placeholdersOf));
      const unfilled = [...names].filter((name) => !params.has(name));
      return unfilled.length ? [{ language, key: CODES + code, problem: 'params', unfilled }] : [];
    }),
  );
}

function findProblems(catalog: CatalogData, codes: ApiCodes | undefined): Finding[] {
  if (!codes) return checkCatalog(catalog);
  const isWritten = (code: string): boolean =>
    Object.values(catalog).some((sections) => ownValue(sections.codes, code));
  const expected = [...codes].filter(([code, { needsEntry }]) => needsEntry || isWritten(code));
  const findings = [
    ...checkCatalog(
      catalog,
      expected.map(([code]) => code),
    ),
    ...unfillableEntries(catalog, codes),
  ];
  return [...new Map(findings.map((found) => [`${found.language} ${found.key}`, found])).values()];
}

/** Adds the missing codes to the file, and gives their number. */
function addMissingCodes(file: string, catalog: CatalogData, findings: Finding[]): number {
  const tags = Object.keys(catalog);
  const additions = new Map<string, string[]>();
  for (const language of tags) {
    // `de-CH` reads what `de` has, so a new entry is needed only there.
    if (matchesOf(language, tags).some((tag) => tag.length < language.length)) continue;
    const codes = findings
      .filter((found) => found.language === language && found.problem === 'missing')
      .flatMap((found) => codeIn(found) ?? [])
      .filter((code) => ownValue(catalog[language]?.codes, code) === undefined);
    if (codes.length) additions.set(language, codes);
  }
  if (!additions.size) return 0;
  const { text, encoding } = readTextFile(file);
  writeTextFile(file, addEmptyEntries(text, additions), encoding);
  return [...additions.values()].flat().length;
}

/** Lists a catalog's problems. It gives `false` if there are any. */
export async function check(call: CheckCall): Promise<boolean> {
  const file = call.catalog ?? call.config ?? '';
  const config = call.config ? await loadConfig(file) : new ErrorMessageConfig();
  const given = call.config ? catalogOf(config, file) : readCatalog(file);
  // A new catalog has no language yet, and would otherwise lack nothing.
  const catalog = Object.keys(given).length ? given : { en: {} };
  const codes = call.openapi.length ? await readApiCodes(call.openapi, config) : undefined;
  const findings = findProblems(catalog, codes);
  const added = call.write ? addMissingCodes(file, catalog, findings) : 0;

  const screen = new Screen(call.json ? process.stderr : process.stdout);
  if (call.json) {
    const problems = findings.map(({ language, key, problem }) => ({ language, key, problem }));
    print(process.stdout, toJson(problems));
  } else screen.print(findingLines(findings, file, screen));
  if (added) {
    const entries = counted(added, 'empty entry', 'empty entries');
    screen.print([
      screen.line(
        '',
        screen.text(`Added ${entries}. An entry counts as missing until it has a text.`),
      ),
    ]);
  }
  return !findings.length;
}
