import { baseOf, matchesOf, tagsIn } from '../core/config/language/tags.js';
import type { ErrorMessageConfig } from '../index.js';
import { attempt, isFunction } from '../core/support/values.js';

/** A language to show. */
export interface Language {
  tag: string;
  /** The `language` option that selects it. It is left out where the config decides. */
  option?: string;
}

/** The languages that were asked for, or else the one that the config gives by itself. */
export function languagesFor(asked: string[], config: ErrorMessageConfig): Language[] {
  if (asked.length) return asked.map((tag) => ({ tag, option: tag }));
  const source = config.getLanguage();
  const [named] = tagsIn(isFunction(source) ? attempt(() => source()) : source);
  const tag = named ?? config.getLocale()?.code ?? 'en';
  // A function that reads the browser's language fails here, which would mark every row.
  return [{ tag, option: source ? tag : undefined }];
}

/** Would this language's users get the built-in texts in English? */
export function lacksLocale(tag: string, config: ErrorMessageConfig): boolean {
  if (baseOf(tag) === 'en' || config.getTranslator()) return false;
  const codes = [config.getLocales() ?? [], config.getLocale() ?? []]
    .flat()
    .map(({ code }) => code);
  return !matchesOf(tag, codes).length;
}

const NAMES = new Intl.DisplayNames('en', { type: 'language' });
/** `Intl` is slow, and each row may ask. */
const knownNames = new Map<string, string>();

/** `de` gives "German". */
export function nameOfLanguage(tag: string): string {
  const name = knownNames.get(tag) ?? attempt(() => NAMES.of(tag)) ?? tag;
  knownNames.set(tag, name);
  return name;
}

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

export function directionOf(tag: string): 'ltr' | 'rtl' {
  const script = attempt(() => new Intl.Locale(tag).maximize().script) ?? '';
  return RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr';
}
