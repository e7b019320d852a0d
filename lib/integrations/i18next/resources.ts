import type { i18n } from 'i18next';
import { isList, isString } from '../../core/support/values.js';

/** What i18next puts after a key that has plural forms, in its formats 4 and 3. */
const PLURAL_ENDINGS = ['', '_zero', '_one', '_two', '_few', '_many', '_other', '_plural', '_0'];

/** A key's texts in exactly this language and namespace. `exists` would follow the fallbacks too. */
export const resourcesOf = (
  instance: i18n,
  language: string,
  namespace: string,
  key: string,
): unknown[] =>
  PLURAL_ENDINGS.map((ending): unknown =>
    instance.getResource(language, namespace, key + ending),
  ).filter((resource) => resource && (isString(resource) || isList(resource)));

/** Calls `t`, whose key types in an app do not know these namespaces. A message is plain text. */
export const translate = (instance: i18n, key: string, options: object): unknown =>
  (instance.t as (key: string, options: object) => unknown)(key, {
    ...options,
    interpolation: { escapeValue: false, skipOnVariables: true },
  });
