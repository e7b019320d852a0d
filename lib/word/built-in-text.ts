import { asObject, isObject, isText } from '../support/values.js';
import { formatDate, type Grammar } from './format.js';
import { type BuiltInKey, entryOf, type Locale, type MessageParams } from './locale.js';
import { en } from './locales/en.js';
import { fill } from './template.js';

export const DEFAULT_LOCALE: Locale = { ...en, isDefault: true };

export const isLocale = (value: unknown): value is Locale =>
  isText(asObject(value).code) && isObject(asObject(value).messages);

export const isEnglish = ({ code }: Grammar): boolean => /^en\b/i.test(code);

/** Fills a built-in text, or an app's text under a built-in key. */
export function fillText(template: string, params: MessageParams, grammar: Grammar): string {
  if (!params.date) return fill(template, params, grammar);
  const date = formatDate(params.date, grammar.code);
  // A date may end in a full stop of its own, as in "2027 г."
  return fill(template, { ...params, date }, grammar).replace(/\.\.$/, '.');
}

/** The locale's template for a key, unless it is the built-in English: the default's, or a spread's. */
export function ownTemplate({ messages }: Locale, key: BuiltInKey): string | undefined {
  const template = entryOf(messages, key);
  return isText(template) && template !== entryOf(en.messages, key) ? template : undefined;
}

/** The locale's text. An app's own locale may lack a key, so English fills the gaps. */
export function localeText(locale: Locale, key: BuiltInKey, params: MessageParams = {}): string {
  const own = ownTemplate(locale, key);
  const grammar = own || isEnglish(locale) ? locale : en;
  return fillText(own ?? entryOf(en.messages, key) ?? key, params, grammar);
}
