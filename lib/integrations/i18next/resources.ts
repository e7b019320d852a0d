import type { i18n } from 'i18next';
import { baseOf } from '../../core/config/language/tags.js';
import { isList, isString } from '../../core/support/values.js';
import { readableAmong, storedLanguages, toTag } from './languages.js';

/** What i18next puts after a key that has plural forms, in its formats 4 and 3. */
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other', 'plural', '0'];

/** A key in a namespace. */
export interface Place {
  namespace: string;
  key: string;
}

/** A key's texts in exactly this language and namespace. `exists` would follow the fallbacks too. */
export function textsOf(instance: i18n, language: string, { namespace, key }: Place): string[] {
  const { pluralSeparator = '_' } = instance.options;
  return [key, ...PLURAL_FORMS.map((form) => key + pluralSeparator + form)]
    .map((name): unknown => instance.getResource(language, namespace, name))
    .flatMap((resource) => (isList(resource) ? resource : [resource]))
    .filter(isString)
    .filter(Boolean);
}

/** The languages that have a key and that a reader of `tag` can read, the best first. */
export function languagesWith(instance: i18n, tag: string, place: Place): string[] {
  const having = storedLanguages(instance, tag).filter(
    (language) =>
      baseOf(toTag(language)) === baseOf(tag) && textsOf(instance, language, place).length,
  );
  return readableAmong(instance, tag, having);
}
