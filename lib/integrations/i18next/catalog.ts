import type { i18n } from 'i18next';
import type { CatalogFunction, CatalogParams } from '../../core/config/catalog/catalog.js';
import { placeholdersIn } from './placeholders.js';
import { languagesWith, textsOf } from './resources.js';
import { translate } from './translate.js';
import { createWhenLoaded } from './when-loaded.js';

/** i18next picks a plural form by `count`. A server's number may have any name, so it is the one that the entry shows. */
function countFor(shown: string[], params: CatalogParams): number | undefined {
  const values = ['count', ...shown, 'limit', 'max'].map((name) => params[name]);
  // An id is a string here, and counts only where the entry shows no number.
  return [...values, ...values.map(Number)].find((value): value is number =>
    Number.isFinite(value),
  );
}

/**
 * A catalog in an i18next namespace, under the keys `codes`, `labels` and `texts`.
 * @example config.setCatalog(i18nextCatalog(i18next)).setLanguage(() => i18next.language);
 */
export function i18nextCatalog(instance: i18n, namespace = 'errors'): CatalogFunction {
  const whenLoaded = createWhenLoaded(instance, namespace);

  function entryIn(tag: string, key: string, params: CatalogParams): unknown {
    const place = { namespace, key };
    const [language] = languagesWith(instance, tag, place);
    if (!language) return;
    const shown = textsOf(instance, language, place).flatMap((text) =>
      placeholdersIn(instance, text),
    );
    const count = countFor(shown, params);
    const { lines, missingParam } = translate(instance, {
      ...place,
      tag,
      language,
      values: { count, ...params },
      options: { count },
    });
    if (missingParam) return { missingParam };
    return lines.length > 1 ? lines : lines[0];
  }

  return (section, key, params, tag) =>
    instance.isInitialized && whenLoaded(tag, () => entryIn(tag, `${section}.${key}`, params));
}
