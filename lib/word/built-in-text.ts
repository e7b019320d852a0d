import { asObject, attempt, isObject, isText } from '../support/values.js';
import type { Locale, MessageParams, BuiltInKey } from './locale.js';
import { entryOf } from './locale.js';
import { en } from './locales/en.js';

export const DEFAULT_LOCALE: Locale = { ...en, isDefault: true };

export const isLocale = (value: unknown): value is Locale =>
  isText(asObject(value).code) && isObject(asObject(value).messages);

export const isEnglish = ({ code }: Locale): boolean => /^en\b/.test(code);

/** `{limit}`, or the forms of a word that follow the number: `{one:item|other:items}` */
const PLACEHOLDER = /\{(\w+)(:[^{}]*)?\}/g;

const pluralRules = new Map<string, Intl.PluralRules | undefined>();

function pluralOf(count: number, { code }: Locale): string {
  // English needs no `Intl`, which is slow to start, and which some engines lack.
  if (!pluralRules.has(code) && code !== 'en')
    pluralRules.set(
      code,
      attempt(() => new Intl.PluralRules(code)),
    );
  return pluralRules.get(code)?.select(count) ?? (count === 1 ? 'one' : 'other');
}

function format(value: string | number | undefined, { code }: Locale): string {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return (
    (isFraction && attempt(() => value.toLocaleString(code, { maximumFractionDigits: 20 }))) ||
    `${value}`
  );
}

/** The locale's own text for a key, if it has one. */
export function localeText(
  locale: Locale,
  key: BuiltInKey,
  params?: MessageParams,
): string | undefined {
  const text = entryOf(locale.messages, key);
  if (!isText(text)) return;
  if (!params) return text;
  return text.replace(PLACEHOLDER, (whole, name: keyof MessageParams, hasForms?: string) => {
    if (!hasForms) return format(params[name], locale);
    const forms = Object.fromEntries(
      whole
        .slice(1, -1)
        .split('|')
        .map((form) => form.split(':') as [string, string]),
    );
    return (
      forms[pluralOf(params.limit ?? params.max ?? params.count ?? 0, locale)] ??
      forms.other ??
      whole
    );
  });
}

/** The locale's text, unless it is English that the app did not choose: the default, or a spread's rest. */
export function ownText(
  locale: Locale,
  key: BuiltInKey,
  params?: MessageParams,
): string | undefined {
  const isLeftInEnglish =
    !isEnglish(locale) && entryOf(locale.messages, key) === entryOf(en.messages, key);
  return locale.isDefault || isLeftInEnglish ? undefined : localeText(locale, key, params);
}

/** An app's own locale may lack a key, so English fills the gaps. */
export const builtInText = (locale: Locale, key: BuiltInKey, params?: MessageParams): string =>
  localeText(locale, key, params) ?? localeText(en, key, params) ?? key;
