import { isWellFormed } from '../../localize/template.js';
import { runAsync } from '../../support/task.js';
import { isFunction, isList, isString, isText } from '../../support/values.js';
import { assert, checkKey, checkMap } from '../checks.js';
import { isTag } from '../language/tags.js';
import type { Setting } from '../settings-config.js';
import { layersOf } from '../slot.js';
import {
  type Catalog,
  type CatalogData,
  type CatalogFunction,
  type CatalogLanguage,
  SECTIONS,
} from './catalog.js';
import { findEntry } from './find-entry.js';

type IsTextKey = (key: string) => boolean;

function checkTemplate(text: unknown, name: string): void {
  assert(isString(text), name, 'a string');
  assert(isWellFormed(text), name, 'written with {name} and {one:…|other:…} alone in braces');
}

/** An empty entry is not translated yet. So is a list whose first line is empty. */
function checkCatalogEntry(entry: unknown, name: string, section: string): unknown {
  const isLines = section === 'codes' && isList(entry) && entry.length > 0;
  const lines = isLines ? entry : [entry];
  for (const text of lines) checkTemplate(text, name);
  if (!isText(lines[0])) return '';
  return isLines ? lines.filter(isText) : entry;
}

/** Checks a catalog and copies it, so that later changes to the data have no effect. */
function checkCatalogData(catalog: unknown, name: string, isTextKey: IsTextKey): unknown {
  return checkMap(catalog, name, (sections, ofLanguage, language) => {
    assert(
      isTag(language),
      `the key "${language}" in ${name}`,
      'a language tag such as de or pt-BR',
    );
    return checkMap(sections, ofLanguage, (entries, ofSection, section) => {
      checkKey(section, ofLanguage, SECTIONS);
      return checkMap(entries, ofSection, (entry, place, key) => {
        assert(section !== 'texts' || isTextKey(key), place, 'the key of a built-in text');
        return checkCatalogEntry(entry, place, section);
      });
    });
  });
}

function joinLanguage(base: CatalogLanguage = {}, override: CatalogLanguage = {}): CatalogLanguage {
  return Object.fromEntries(
    SECTIONS.map((section) => {
      // An entry that is not translated yet must not erase the base's.
      const written = Object.entries(override[section] ?? {}).filter(([, entry]) => entry);
      return [section, { ...override[section], ...base[section], ...Object.fromEntries(written) }];
    }),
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

export const catalogSetting = (isTextKey: IsTextKey): Setting => ({
  check: (catalog, name) =>
    isFunction(catalog) ? catalog : checkCatalogData(catalog, name, isTextKey),
  extend: joinCatalogs,
});
