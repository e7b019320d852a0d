import type { i18n } from 'i18next';
import { formatWait } from '../word/format-wait.js';
import type { Locale, MessageParams, Translator } from '../word/locale.js';
import { withinTime } from '../support/time-limit.js';
import { isString } from '../support/values.js';

const NAMESPACE = 'error-message-resolver';
/** A backend retries for many seconds when the network is down, which is when errors are shown. */
const MAX_LOAD_MS = 1000;

/** An app's own key types do not know this namespace. */
type Translate = (key: string, options: object) => unknown;

/** What i18next puts after a key that has plural forms, in its formats 4 and 3. */
const PLURAL_ENDINGS = ['', '_zero', '_one', '_two', '_few', '_many', '_other', '_plural', '_0'];

/** Gives a function that loads a language's texts. A load that failed is tried again later. */
function createLoader(instance: i18n): (language: string) => Promise<unknown> {
  const loads = new Map<string, Promise<unknown>>();
  return (language) => {
    const pending = loads.get(language);
    if (pending) return pending;
    const requests = Promise.allSettled([
      instance.loadLanguages(language),
      instance.loadNamespaces(NAMESPACE),
    ]);
    // The other texts of the same message are asked for before the timer fires, and share this load.
    void requests.then(() => setTimeout(() => loads.delete(language)));
    const load = withinTime<unknown>(requests, MAX_LOAD_MS, undefined);
    loads.set(language, load);
    return load;
  };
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
    count: params.limit ?? params.max,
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
  const load = createLoader(instance);

  return (key, params, locale) => {
    if (!instance.isInitialized) return;
    const current = instance.language ?? locale.code;
    const lng = locale.isDefault || current.startsWith(`${locale.code}-`) ? current : locale.code;
    const own = [lng, lng.replace(/-.*/, '')];
    // A chosen locale has its own text, which beats a translation into another language.
    const languages = (locale.isDefault && instance.languages) || own;
    const lookUp = (): string | undefined => {
      // `exists` would also find the app's own keys, through `fallbackNS`.
      const found = languages.find((language) =>
        PLURAL_ENDINGS.some((ending) => instance.getResource(language, NAMESPACE, key + ending)),
      );
      return found && translate(instance, key, params, found, locale);
    };

    const isLoaded = own.some((language) => instance.hasResourceBundle(language, NAMESPACE));
    return isLoaded || !instance.modules.backend ? lookUp() : load(lng).then(lookUp);
  };
}
