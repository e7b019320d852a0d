import { inUsersRegion } from '../../localize/format.js';
import { fill, placeholdersOf } from '../../localize/template.js';
import { settle, type Task } from '../../support/task.js';
import { isText, ownValue, peek } from '../../support/values.js';
import { matchesOf, widened } from '../language/tags.js';
import {
  type Catalog,
  type CatalogData,
  type CatalogFunction,
  type CatalogParams,
  type CatalogSection,
  entryIn,
} from './catalog.js';

/** What is looked for, and who hears of what goes wrong. */
export interface Query {
  section: CatalogSection;
  key: string;
  /** Most keys have no entry, and need no parameters. */
  params: () => CatalogParams;
  /** Writes out a built-in text's date. A server's parameter stays as it came. */
  write?: typeof fill;
  onMissingParam?: (name: string, language: string) => void;
  onFailure?: (cause: unknown) => void;
}

export interface Entry {
  lines: string[];
  /** The language that it was found in. */
  language: string;
}

function inData(catalog: CatalogData, query: Query, tag: string): Entry | undefined {
  const { section, key, write = fill } = query;
  const having = Object.keys(catalog).filter((language) =>
    entryIn(catalog, language, section, key),
  );
  for (const language of matchesOf(tag, having)) {
    const templates = [entryIn(catalog, language, section, key) ?? []].flat();
    const params = query.params();
    const missing = templates
      .flatMap(placeholdersOf)
      .find((name) => ownValue(params, name) === undefined);
    const formatting = inUsersRegion({ code: language, language: tag });
    if (!missing)
      return { language, lines: templates.map((text) => write(text, params, formatting)) };
    query.onMissingParam?.(missing, language);
  }
}

function* inFunction(catalog: CatalogFunction, query: Query, tag: string): Task<Entry | undefined> {
  const { section, key } = query;
  for (const language of widened(tag)) {
    const answer = yield* settle(
      () => catalog(section, key, query.params(), language),
      query.onFailure,
    );
    const missing = peek(answer, 'missingParam');
    if (isText(missing)) query.onMissingParam?.(missing, language);
    const lines = [answer].flat().filter(isText);
    // Translation libraries answer with the key where they lack it.
    if (lines.length && lines[0] !== key && !lines[0]?.endsWith(`${section}.${key}`))
      return { language, lines };
  }
}

/** Finds an entry in one language, or in its base language. */
export function* findEntry(layers: Catalog[], query: Query, tag: string): Task<Entry | undefined> {
  for (const layer of layers) {
    const entry =
      typeof layer === 'function'
        ? yield* inFunction(layer, query, tag)
        : inData(layer, query, tag);
    if (entry) return entry;
  }
}
