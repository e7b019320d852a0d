import { defaultLocale, isEnglish, isLocale } from '../../localize/built-in-text.js';
import type { Locale } from '../../localize/locale.js';
import type { Guard, Report } from '../../support/problems.js';
import { isFunction } from '../../support/values.js';
import type { ResolveOptions } from '../options.js';
import type { TopValues } from '../settings.js';
import { matchesOf, tagsIn } from './tags.js';

/** The language for one error. */
export interface UserLanguage {
  locale: Locale;
  /** What the user reads, the most wanted first. It ends at the locale's language, if that is among them. */
  tags: string[];
}

const inLocale = (locale: Locale): UserLanguage => ({ locale, tags: [locale.code] });

function bestMatch(wanted: string[], locales: Locale[], builtIn: Locale): UserLanguage {
  const english = locales.find(isEnglish) ?? builtIn;
  const available = [...locales, english];
  const codes = available.map(({ code }) => code);
  for (const [at, tag] of wanted.entries()) {
    const [code] = matchesOf(tag, codes);
    const locale = available.find((candidate) => candidate.code === code);
    if (locale) return { locale: withLanguage(locale, tag), tags: wanted.slice(0, at + 1) };
  }
  return { locale: withLanguage(english, wanted[0]), tags: wanted };
}

/** A translator may have texts for a region or a language that no locale has. */
const withLanguage = (locale: Locale, language: string | undefined): Locale =>
  language === locale.code ? locale : { ...locale, language };

/** The first that is set: the `locale` option, the `language` option, `setLanguage`, `setLocale`. */
export function chooseLanguage(
  options: ResolveOptions,
  { language, locales, locale }: Partial<TopValues>,
  english: Locale,
  guard: Guard,
  report: Report,
): UserLanguage {
  if (isLocale(options.locale)) return inLocale(options.locale);
  if (options.locale) report('option', 'locale', options.locale);

  const named = options.language || (isFunction(language) ? guard('language', language) : language);
  const wanted = tagsIn(named);
  if (!wanted.length) return inLocale(locale ?? defaultLocale(english));
  return bestMatch(wanted, [...(locales ?? []), ...(locale ? [locale] : [])], english);
}
