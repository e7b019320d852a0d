import type { i18n } from 'i18next';
import { formatWait, toSpan } from '../../core/localize/format-wait.js';
import type { Locale, MessageParams, Translator } from '../../core/localize/locale.js';
import { isString } from '../../core/support/values.js';
import { resourcesOf, translate } from './resources.js';
import { createWhenLoaded } from './when-loaded.js';

const NAMESPACE = 'error-message-resolver';

function textIn(
  instance: i18n,
  lng: string,
  key: string,
  params: MessageParams,
  locale: Locale,
): string | undefined {
  const { seconds } = params;
  // The wait must be in the language of the text around it.
  const when = seconds && formatWait(toSpan(seconds), { ...locale, code: lng });
  const values = when ? { ...params, when } : params;
  const text = translate(instance, key, {
    count: params.limit ?? params.max,
    ...values,
    lng,
    ns: NAMESPACE,
  });
  // Paysera's translations write `%correlationId%`, whatever the instance's delimiters are.
  return isString(text)
    ? text.replace(/%(\w+)%/g, (found, name: keyof MessageParams) => `${values[name] ?? found}`)
    : undefined;
}

/**
 * Takes built-in texts from the i18next namespace `error-message-resolver`, in the instance's
 * language unless the config or the call names another. A missing key keeps its built-in text.
 * @example config.setTranslator(i18nextTranslator(i18next));
 */
export function i18nextTranslator(instance: i18n): Translator {
  const whenLoaded = createWhenLoaded(instance, NAMESPACE);

  return (key, params, locale) => {
    if (!instance.isInitialized) return;
    const current = instance.language ?? locale.code;
    const followsInstance = locale.isDefault || current.startsWith(`${locale.code}-`);
    const lng = locale.language ?? (followsInstance ? current : locale.code);
    // A chosen locale has its own text, which beats a translation into another language.
    const languages = (locale.isDefault && instance.languages) || [lng, lng.replace(/-.*/, '')];
    return whenLoaded(lng, () => {
      const found = languages.find(
        (language) => resourcesOf(instance, language, NAMESPACE, key).length,
      );
      return found && textIn(instance, found, key, params, locale);
    });
  };
}
