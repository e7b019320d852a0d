import {
  type Catalog,
  type CatalogData,
  type CatalogSection,
  type CodeEntry,
  entryIn,
  SECTIONS,
} from '../core/config/catalog/catalog.js';
import { assert } from '../core/config/checks.js';
import { matchesOf, widened } from '../core/config/language/tags.js';
import { placeholdersOf } from '../core/localize/template.js';
import { ownValue } from '../core/support/values.js';
import { en } from '../locales/en.js';

/** Something that a catalog lacks, or should not have. */
export interface CatalogProblem {
  language: string;
  /** As `codes.sold_out`. */
  key: string;
  /**
   * `missing`: another language or the list of codes has it. `params`: its placeholders differ from
   * the English entry's. `unknown`: no such built-in text, or not among the codes.
   */
  problem: 'missing' | 'params' | 'unknown';
}

const placeholdersIn = (entry: CodeEntry): string =>
  [...new Set([entry].flat().flatMap(placeholdersOf))].sort().join();

/**
 * Lists what is wrong with a catalog, for a team's own tests. A regional language such as `de-CH`
 * need not repeat what `de` has.
 * @param codes all the codes of the API
 * @example expect(checkCatalog(catalog, API_CODES)).toEqual([]);
 */
export function checkCatalog(
  given: Catalog | null,
  codes?: readonly (string | number)[],
): CatalogProblem[] {
  assert(given && typeof given !== 'function', 'the catalog to check', 'data, not a function');
  const catalog: CatalogData = given;
  const languages = Object.keys(catalog);
  const apiCodes = codes && new Set(codes.map(String));

  function keysOf(section: CatalogSection): Set<string> {
    const written = languages.flatMap((language) =>
      Object.keys(catalog[language]?.[section] ?? {}),
    );
    return new Set(section === 'codes' ? [...written, ...(apiCodes ?? [])] : written);
  }

  function isUnknown(section: CatalogSection, key: string): boolean {
    if (section === 'texts') return !ownValue(en.messages, key);
    return section === 'codes' && !!apiCodes && !apiCodes.has(key);
  }

  // `de-CH` reads what `de` has, but not the other way round.
  const readable = new Map(
    [...languages, 'en'].map((language) => [
      language,
      matchesOf(language, languages).filter(
        (tag) => tag.length < language.length || widened(language).includes(tag),
      ),
    ]),
  );
  const readBy = (language: string, section: CatalogSection, key: string): CodeEntry | undefined =>
    readable
      .get(language)
      ?.map((tag) => entryIn(catalog, tag, section, key))
      .find(Boolean);

  function problemOf(
    language: string,
    section: CatalogSection,
    key: string,
  ): CatalogProblem['problem'] | undefined {
    const entry = entryIn(catalog, language, section, key);
    if (isUnknown(section, key)) return entry ? 'unknown' : undefined;
    if (!entry) return readBy(language, section, key) ? undefined : 'missing';
    const english = readBy('en', section, key);
    return english && placeholdersIn(entry) !== placeholdersIn(english) ? 'params' : undefined;
  }

  return languages.flatMap((language) =>
    SECTIONS.flatMap((section) =>
      [...keysOf(section)].flatMap((key) => {
        const problem = problemOf(language, section, key);
        return problem ? { language, key: `${section}.${key}`, problem } : [];
      }),
    ),
  );
}
