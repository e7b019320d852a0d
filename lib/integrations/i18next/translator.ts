import type { i18n } from 'i18next';
import { baseOf } from '../../core/config/language/tags.js';
import { isEnglish } from '../../core/localize/built-in-text.js';
import { formatWait, toSpan } from '../../core/localize/format-wait.js';
import type { Locale, MessageParams, Translator } from '../../core/localize/locale.js';
import { toTag } from './languages.js';
import { languagesWith, type Place, textsOf } from './resources.js';
import { translate } from './translate.js';
import { createWhenLoaded } from './when-loaded.js';

const NAMESPACE = 'error-message-resolver';

/** The language whose translation is used. */
function languageFor(
  instance: i18n,
  tag: string,
  place: Place,
  locale: Locale,
): string | undefined {
  const hasText = (language: string): boolean => textsOf(instance, language, place).length > 0;
  if (locale.isDefault && instance.languages) return instance.languages.find(hasText);
  // A chosen locale has its own text, which beats a translation into another language or script.
  const [readable] = languagesWith(instance, tag, place);
  return readable ?? (isEnglish(locale) ? [baseOf(tag)].find(hasText) : undefined);
}

function textIn(
  instance: i18n,
  tag: string,
  key: string,
  params: MessageParams,
  locale: Locale,
): string | undefined {
  const place = { namespace: NAMESPACE, key };
  const language = languageFor(instance, tag, place, locale);
  if (!language) return;
  const { seconds } = params;
  // The wait must be in the language of the text around it.
  const code = toTag(language);
  const when = seconds && formatWait(toSpan(seconds), { ...locale, code });
  const values = { count: params.limit ?? params.max, ...params, ...(when && { when }) };
  // These names are the library's own, and a format such as ICU reads them among the options.
  const [text] = translate(instance, { ...place, tag, language, values, options: values }).lines;
  // Paysera's translations write `%correlationId%`, whatever the instance's delimiters are.
  return text?.replace(
    /%(\w+)%/g,
    (found, name: keyof MessageParams) => `${values[name] ?? found}`,
  );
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
    const current = toTag(instance.language ?? locale.code);
    const followsInstance = locale.isDefault || current.startsWith(`${locale.code}-`);
    const tag = locale.language ?? (followsInstance ? current : locale.code);
    return whenLoaded(tag, () => textIn(instance, tag, key, params, locale));
  };
}
