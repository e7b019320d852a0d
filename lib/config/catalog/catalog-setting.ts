import { runAsync } from '../../support/task.js';
import { isFunction, isList, isText, ownValue } from '../../support/values.js';
import { en } from '../../word/locales/en.js';
import { isWellFormed } from '../../word/template.js';
import { assert, checkKey, entriesOf } from '../checks.js';
import { isTag } from '../language/tags.js';
import type { Setting } from '../settings.js';
import { layersOf } from '../layers.js';
import {
  type Catalog,
  type CatalogData,
  type CatalogFunction,
  type CatalogLanguage,
  SECTIONS,
} from './catalog.js';
import { findEntry } from './find-entry.js';

function checkTemplate(text: unknown, name: string): void {
  assert(isText(text), name, 'a string');
  assert(isWellFormed(text), name, 'written with {name} and {one:…|other:…} alone in braces');
}

function checkSection(section: string, entries: unknown, name: string): unknown {
  return Object.fromEntries(
    entriesOf(entries, name).map(([key, entry]) => {
      const place = `${name}.${key}`;
      assert(
        section !== 'texts' || ownValue(en.messages, key),
        place,
        'the key of a built-in text',
      );
      const isLines = section === 'codes' && isList(entry) && entry.length > 0;
      for (const text of isLines ? entry : [entry]) checkTemplate(text, place);
      return [key, isLines ? [...entry] : entry];
    }),
  );
}

/** Checks a catalog and copies it, so that later changes to the data have no effect. */
function checkCatalogData(catalog: unknown, name: string): unknown {
  return Object.fromEntries(
    entriesOf(catalog, name).map(([language, sections]) => {
      assert(
        isTag(language),
        `the key "${language}" in ${name}`,
        'a language tag such as de or pt-BR',
      );
      const checked = entriesOf(sections, `${name}.${language}`).map(([section, entries]) => {
        checkKey(section, `${name}.${language}`, SECTIONS);
        return [section, checkSection(section, entries, `${name}.${language}.${section}`)];
      });
      return [language, Object.fromEntries(checked)];
    }),
  );
}

function joinLanguage(base: CatalogLanguage = {}, override: CatalogLanguage = {}): CatalogLanguage {
  return Object.fromEntries(
    SECTIONS.map((section) => [section, { ...base[section], ...override[section] }]),
  );
}

function joinData(base: CatalogData, override: CatalogData): CatalogData {
  const languages = Object.keys({ ...base, ...override });
  return Object.fromEntries(languages.map((tag) => [tag, joinLanguage(base[tag], override[tag])]));
}

/** Lays one catalog over another. The result is a catalog too, so that the getter can hand it out. */
function joinCatalogs(base: Catalog | null, override: Catalog | null): Catalog | null {
  if (!base || !override) return override ?? base;
  if (typeof base !== 'function' && typeof override !== 'function') return joinData(base, override);
  const layers = [...layersOf(override), ...layersOf(base)];
  const both: CatalogFunction = async (section, key, params, language) =>
    (await runAsync(findEntry(layers, { section, key, params: () => params }, language)))?.lines;
  return Object.assign(both, { layers });
}

export const CATALOG: Setting = {
  check: (catalog, name) => (isFunction(catalog) ? catalog : checkCatalogData(catalog, name)),
  extend: joinCatalogs,
};
