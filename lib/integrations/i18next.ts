import type { i18n } from 'i18next';
import { formatWait } from '../i18n/format-wait.js';
import type { Locale, MessageParams, Translator } from '../i18n/locale.js';
import { withinTime } from '../support/time-limit.js';
import { isString } from '../support/values.js';

const NAMESPACE = 'error-message-resolver';
/** A backend retries for many seconds when the network is down, which is when errors are shown. */
const MAX_LOAD_MS = 1000;

/** An app's own key types do not know this namespace. */
type Translate = (key: string, options: object) => unknown;

async function load(instance: i18n, language: string): Promise<unknown> {
  const requests = [instance.loadLanguages(language), instance.loadNamespaces(NAMESPACE)];
  return withinTime(Promise.allSettled(requests), MAX_LOAD_MS, []);
}

function translate(
  instance: i18n,
  key: string,
  params: MessageParams,
  lng: string,
  locale: Locale,
): string | undefined {
  const { seconds } = params;
  const when = seconds && formatWait(seconds, { ...locale, code: lng });
  const values = when ? { ...params, when } : params;
  const text = (instance.t as Translate)(key, {
    ...values,
    lng,
    ns: NAMESPACE,
    interpolation: { escapeValue: false },
  });
  // Paysera's translations write `%correlationId%`, whatever the instance's delimiters are.
  return isString(text)
    ? text.replace(/%(\w+)%/g, (found, name: keyof MessageParams) => `${values[name] ?? found}`)
    : undefined;
}

/**
 * Takes built-in texts from the i18next namespace `error-message-resolver`, in the instance's
 * language unless the config or the call names a locale. A missing key keeps its built-in text.
 * @example config.setTranslator(i18nextTranslator(i18next));
 */
export function i18nextTranslator(instance: i18n): Translator {
  const loads = new Map<string, Promise<unknown>>();

  return (key, params, locale) => {
    if (!instance.isInitialized) return;
    const current = instance.language ?? locale.code;
    const lng = locale.isDefault || current.startsWith(`${locale.code}-`) ? current : locale.code;
    // A chosen locale has its own text, which beats a translation into another language.
    const languages = (locale.isDefault && instance.languages) || [lng, lng.replace(/-.*/, '')];
    // `exists` would also find the app's own keys, through `fallbackNS`.
    const lookUp = (): string | undefined =>
      languages.some((language) => instance.getResource(language, NAMESPACE, key))
        ? translate(instance, key, params, lng, locale)
        : undefined;

    if (!instance.modules.backend || instance.hasResourceBundle(lng, NAMESPACE)) return lookUp();
    const loading = loads.get(lng) ?? load(instance, lng);
    loads.set(lng, loading);
    return loading.then(lookUp);
  };
}
