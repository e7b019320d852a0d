import type { i18n } from 'i18next';
import { baseOf } from '../../core/config/language/tags.js';
import { isString, ownValue, type UnknownObject } from '../../core/support/values.js';
import {
  fallbacksOf,
  isCurrent,
  knownPartOf,
  readableAmong,
  storedLanguages,
  toTag,
} from './languages.js';
import { mask, placeholdersIn, unmask } from './placeholders.js';
import type { Place } from './resources.js';

/** Entries that nest each other would never end. */
const MAX_NESTING = 8;

/** What is translated, and for whom. */
export interface Request extends Place {
  /** The user's language. */
  tag: string;
  /** The language that has the key. */
  language: string;
  values: UnknownObject;
  /** More options for `t`. Never a reply's members. */
  options: UnknownObject;
}

/** The lines of an entry, or else the first placeholder or nested key that has no value. */
export type Translation = { lines: string[]; missingParam?: string };

/** Calls `t`, whose key types in an app do not know these namespaces. */
const callT = (instance: i18n, key: string, options: UnknownObject): string[] =>
  [(instance.t as (key: string, options: object) => unknown)(key, options)].flat().filter(isString);

/** Numbers and dates follow the user's region where the text is in the user's language. */
function formattingTag(instance: i18n, { tag, language }: Request): string {
  const own = baseOf(tag) === baseOf(toTag(language));
  return (own && (isCurrent(instance, tag) ? tag : knownPartOf(tag))) || toTag(language);
}

/**
 * Gives what `t` gives, as plain text. i18next hands an entry's values to its nested keys and its
 * formats as options, where a reply's `lng` would change the language. So each entry gets only the
 * values that it names, and its nested keys are translated one by one.
 */
export function translate(instance: i18n, request: Request): Translation {
  const { key, namespace, tag, language } = request;
  const lng = formattingTag(instance, request);
  const defaults = instance.options.interpolation?.defaultVariables;
  const nestedLanguages = [
    ...readableAmong(instance, lng, storedLanguages(instance, lng)),
    ...fallbacksOf(instance, tag),
  ];
  const shared = {
    lng,
    ns: namespace,
    returnObjects: true,
    returnDetails: false,
    nest: false,
    interpolation: { escapeValue: false, skipOnVariables: true },
    ...request.options,
  };
  let missingParam: string | undefined;

  function fill(key: string, options: UnknownObject, values: UnknownObject): string[] {
    const templates = callT(instance, key, {
      ...options,
      skipInterpolation: true,
      applyPostProcessor: false,
    });
    const names = templates.flatMap((template) => placeholdersIn(instance, template));
    const given = names.filter((name) => ownValue(values, name) !== undefined);
    missingParam ??= names.find(
      (name) => !given.includes(name) && ownValue(defaults, name.replace(/\..*/, '')) === undefined,
    );
    if (missingParam) return [];
    return callT(instance, key, {
      ...options,
      // `{{price, currency}}` needs the currency of the price.
      replace: Object.fromEntries(
        [...given, 'currency']
          .map((name): [string, unknown] => [name, ownValue(values, name)])
          .filter(([, value]) => value !== undefined)
          .map(([name, value]) => [name, isString(value) ? mask(value) : value]),
      ),
      formatParams: Object.fromEntries(names.map((name) => [name, { locale: options.lng }])),
    });
  }

  function nest(text: string, outer: UnknownObject, values: UnknownObject, depth: number): string {
    // `own` has the options that the entry writes after the nested key.
    const nested = (key: string, { lng: named, ...own }: UnknownObject): string => {
      const isOtherLanguage = named !== outer.lng;
      const options = { ...outer, ...own, ...(isOtherLanguage && { lng: named, lngs: undefined }) };
      if (
        depth > MAX_NESTING ||
        !(own.defaultValue || instance.exists(key, options as UnknownObject))
      )
        missingParam ??= unmask(key);
      if (missingParam) return '';
      const inner = { ...values, ...own };
      return nest(fill(key, options, inner).join(' '), options, inner, depth + 1);
    };
    return instance.services.interpolator.nest(text, nested, { lng: outer.lng } as object);
  }

  // A code may hold a colon.
  const lines = fill(key, { ...shared, lngs: [language], nsSeparator: false }, request.values)
    .map((line) => nest(line, { ...shared, lngs: nestedLanguages }, request.values, 1))
    .map(unmask);
  return missingParam ? { lines: [], missingParam } : { lines };
}
