import { ownValue } from '../../support/values.js';

/** A message, or a list of `main` and then lines of `additional`. An empty one is not translated yet. */
export type CodeEntry = string | readonly string[];

/** A team's words in one language. */
export interface CatalogLanguage<Code extends string | number = string> {
  /** Messages by the code of a reply or of a field error. */
  codes?: { readonly [Key in Code]?: CodeEntry };
  /** Labels by field path. `items.*.qty`, `items.qty` and `qty` each cover `items.0.qty`. */
  labels?: Readonly<Record<string, string>>;
  /** Replacements for built-in texts, by key. */
  texts?: Readonly<Record<string, string>>;
}

/** A part of a catalog's language. */
export type CatalogSection = keyof CatalogLanguage;

/**
 * A team's words by BCP 47 tag. Give `Code` to have mistyped codes fail the build.
 * @example { en: { codes: { no_funds: 'Add {missing} to pay.' } }, de: { codes: { no_funds: 'Es fehlen {missing}.' } } }
 */
export type CatalogData<Code extends string | number = string> = Readonly<
  Record<string, CatalogLanguage<Code>>
>;

/**
 * A catalog with every one of these codes in each language: a missing code fails the build.
 * @example const catalog = { en, de } satisfies CompleteCatalog<ErrorCodesOf<paths>>;
 */
export type CompleteCatalog<Code extends string | number> = Readonly<
  Record<string, CatalogLanguage<Code> & { codes: { readonly [Key in Code]: CodeEntry } }>
>;

/** The values for an entry's placeholders. */
export type CatalogParams = Readonly<Record<string, string | number>>;

/**
 * A catalog in the app's own i18n library. It gives the finished text, or a promise of it, and
 * nothing where it has no entry in exactly that language. It may give `{ missingParam: name }` for
 * an entry that it cannot fill, which is then reported as a gap.
 * @example (section, key, params, language) => te(`${section}.${key}`, language) && t(…)
 */
export type CatalogFunction = (
  section: CatalogSection,
  key: string,
  params: CatalogParams,
  language: string,
) => unknown;

/** What `setCatalog` takes. */
export type Catalog = CatalogData | CatalogFunction;

export const SECTIONS: CatalogSection[] = ['codes', 'labels', 'texts'];

export const entryIn = (
  catalog: CatalogData,
  language: string,
  section: CatalogSection,
  key: string,
): CodeEntry | undefined => ownValue<CodeEntry | undefined>(catalog[language]?.[section], key);

/** Has any language an entry under one of these keys? */
export const hasEntry = (catalog: CatalogData, section: CatalogSection, keys: string[]): boolean =>
  Object.keys(catalog).some((language) =>
    keys.some((key) => entryIn(catalog, language, section, key)),
  );
