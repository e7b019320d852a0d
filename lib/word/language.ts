import type { Issue } from '../read/body/body.js';
import type { Task } from '../support/task.js';
import { isEnglish, localeText, ownTemplate } from './built-in-text.js';
import type { BuiltInKey, Locale, MessageParams } from './locale.js';

/** The app's own words. Each gives nothing where the app has none. */
export interface AppWords {
  /** From the catalog or the translator, in place of a built-in text. */
  text(key: BuiltInKey, params: MessageParams): Task<string | undefined>;
  /** From the translator alone. */
  translation(key: BuiltInKey, params: MessageParams): Task<string | undefined>;
  /** From the catalog or `setFieldLabels`. */
  label(field: string): Task<string | undefined>;
  /** The catalog's entry for an error's own code. */
  catalogEntry(issue: Issue): Task<string | undefined>;
  /** `errorData`'s text for an error's own code. */
  errorData(issue: Issue): Task<string | undefined>;
}

/** Where the words for a user come from. */
export interface Language {
  locale: Locale;
  app: AppWords | undefined;
}

/** A built-in text as the app or the locale words it, unless that would be the built-in English. */
export function* ownText(
  { locale, app }: Language,
  key: BuiltInKey,
  params: MessageParams = {},
): Task<string | undefined> {
  return (
    (app && (yield* app.text(key, params))) ??
    (ownTemplate(locale, key) && localeText(locale, key, params))
  );
}

/** A built-in text: the app's, else the locale's, else the English one. */
export function* say(language: Language, key: BuiltInKey, params?: MessageParams): Task<string> {
  return (yield* ownText(language, key, params)) ?? localeText(language.locale, key, params);
}

/** The text under an older key, for an app whose translations lack a newer one. */
export function* olderText(
  language: Language,
  key: BuiltInKey,
  params: MessageParams = {},
): Task<string | undefined> {
  const { locale, app } = language;
  // An English locale lacks no key, but its translator may speak another language.
  return isEnglish(locale)
    ? app && (yield* app.translation(key, params))
    : yield* ownText(language, key, params);
}

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur)\b/;

/** Keeps a Latin label or an id from turning the direction of a right-to-left line. */
export const isolate = (text: string, { code }: Locale): string =>
  RIGHT_TO_LEFT.test(code) && /\w/.test(text) ? `\u2068${text}\u2069` : text;
