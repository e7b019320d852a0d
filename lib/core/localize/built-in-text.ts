import type { BuiltInKey } from '../message/text-keys.js';
import { asObject, isObject, isText } from '../support/values.js';
import { CORE_ENGLISH } from './english.js';
import { formatDate, type Formatting } from './format.js';
import { entryOf, type Locale, type MessageParams } from './locale.js';
import { fill } from './template.js';

/** The locale for an app that chose none. */
export const defaultLocale = (english: Locale): Locale => ({ ...english, isDefault: true });

export const isLocale = (value: unknown): value is Locale =>
  isText(asObject(value).code) && isObject(asObject(value).messages);

export const isEnglish = ({ code }: Formatting): boolean => /^en\b/i.test(code);

/** Fills a built-in text, or an app's text under a built-in key. */
export function fillText(template: string, params: MessageParams, formatting: Formatting): string {
  if (!params.date) return fill(template, params, formatting);
  const date = formatDate(params.date, formatting.code);
  // A date may end in a full stop of its own, as in "2027 г."
  return fill(template, { ...params, date }, formatting).replace(/\.\.$/, '.');
}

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
): string {
  const own = ownTemplate(locale, key, english);
  const formatting = own || isEnglish(locale) ? locale : english;
  return fillText(own ?? entryOf(english.messages, key) ?? key, params, formatting);
}
