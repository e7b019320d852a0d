import { CORE_ENGLISH, FIELD_TEXTS } from '../../localize/english.js';
import { isWellFormed } from '../../localize/template.js';
import { runAsync } from '../../support/task.js';
import { wordSet } from '../../support/text.js';
import { isFunction, isList, isText, ownValue } from '../../support/values.js';
import { assert, checkKey, entriesOf } from '../checks.js';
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

/** The keys of the texts that only the `validators` plugin has. A catalog may replace them too. */
const LIMIT_TEXT_KEYS = wordSet(
  'field_min_length field_max_length field_length field_length_range field_min field_max field_above field_below field_range field_multiple field_decimals field_min_items field_max_items field_min_date field_max_date field_after field_before field_file_size field_file_types text_too_short text_too_long number_too_low number_too_high number_even digits_exact digits_max digits_whole digits_split date_not_past date_not_future date_years_ago date_after_field date_from_field date_before_field date_until_field file_under differs_from_field',
);

const isBuiltInKey = (key: string): boolean =>
  LIMIT_TEXT_KEYS.has(key) ||
  !!(ownValue(CORE_ENGLISH.messages, key) ?? ownValue(FIELD_TEXTS, key));

function checkTemplate(text: unknown, name: string): void {
  assert(isText(text), name, 'a string');
  assert(isWellFormed(text), name, 'written with {name} and {one:…|other:…} alone in braces');
}

function checkSection(section: string, entries: unknown, name: string): unknown {
  return Object.fromEntries(
    entriesOf(entries, name).map(([key, entry]) => {
      const place = `${name}.${key}`;
      assert(section !== 'texts' || isBuiltInKey(key), place, 'the key of a built-in text');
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
