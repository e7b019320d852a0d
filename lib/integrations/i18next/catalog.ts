import type { i18n } from 'i18next';
import type { CatalogFunction, CatalogParams } from '../../core/config/catalog/catalog.js';
import { resourcesOf, translate } from './resources.js';
import { createWhenLoaded } from './when-loaded.js';

/** i18next picks a plural form by `count`. A server's number may have any name, so it is the one that the entry shows. */
function countFor(resources: unknown[], params: CatalogParams): number | undefined {
  const names = [
    'count',
    ...(resources.join(' ').match(/\b\w{1,60}(?= ?[,}])/g) ?? []),
    'limit',
    'max',
  ];
  const values = names.map((name) => params[name]);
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

  function entryIn(lng: string, key: string, params: CatalogParams): unknown {
    const resources = resourcesOf(instance, lng, namespace, key);
    if (!resources.length) return;
    let missingParam: string | undefined;
    const count = countFor(resources, params);
    const entry = translate(instance, key, {
      lng,
      ns: namespace,
      // A code may hold a colon.
      nsSeparator: false,
      returnObjects: true,
      count,
      // Kept apart from the options, which a server's `lng` or `defaultValue` must not set.
      replace: { count, ...params },
      missingInterpolationHandler(_: string, [, name]: string[]) {
        missingParam ??= name?.trim();
        return '';
      },
    });
    return missingParam ? { missingParam } : entry;
  }

  return (section, key, params, language) =>
    instance.isInitialized &&
    whenLoaded(language, () => entryIn(language, `${section}.${key}`, params));
}
