import type { BuiltInKey } from '../message/text-keys.js';
import { asObject, isObject, isText } from '../support/values.js';
import { CORE_ENGLISH } from './english.js';
import type { Formatting } from './format.js';
import { entryOf, type Locale, type MessageParams } from './locale.js';
import { fill } from './template.js';

/** The locale for an app that chose none. A call with no config may still name its user's region. */
export const defaultLocale = (english: Locale, language?: string): Locale => ({
  isDefault: true,
  language,
  ...english,
});

export const isLocale = (value: unknown): value is Locale =>
  isText(asObject(value).code) && isObject(asObject(value).messages);

export const isEnglish = ({ code }: Formatting): boolean => /^en\b/i.test(code);

/** The locale's template for a key. It is `undefined` if the locale only has the built-in English. */
export function ownTemplate(
  { messages }: Locale,
  key: BuiltInKey,
  english = CORE_ENGLISH,
): string | undefined {
  const template = entryOf(messages, key);
  return isText(template) && template !== entryOf(english.messages, key) ? template : undefined;
}

/** The locale's text. An app's own locale may lack a key, so English fills the gaps. */
export function localeText(
  locale: Locale,
  key: BuiltInKey,
  params: MessageParams = {},
  english = CORE_ENGLISH,
  write = fill,
): string {
  const own = ownTemplate(locale, key, english);
  const formatting = own || isEnglish(locale) ? locale : english;
  return write(own ?? entryOf(english.messages, key) ?? key, params, formatting);
}
