import type { i18n } from 'i18next';
import { baseOf, matchesOf } from '../../core/config/language/tags.js';
import { attempt, isString } from '../../core/support/values.js';

/** An app may file its resources under `pt_BR`. */
export const toTag = (language: string): string => language.replace(/_/g, '-');

/** Is `language` the tag itself, or the tag without its last parts? */
export const isStartOf = (tag: string, language: string): boolean =>
  `${tag}-`.toLowerCase().startsWith(`${toTag(language)}-`.toLowerCase());

export const isCurrent = ({ language }: i18n, tag: string): boolean =>
  toTag(language ?? '').toLowerCase() === tag.toLowerCase();

/**
 * The part of a tag that `Intl` has data for: `de-CH` for `de-CH-x-1`, and nothing for `qqq`. Visitors
 * can invent tags without end, and i18next remembers each one that it is given.
 */
export function knownPartOf(tag: string): string | undefined {
  // An engine with no `Intl` is a user's own device.
  if (typeof Intl === 'undefined') return tag;
  const known = attempt(() => new Intl.NumberFormat(tag.replace(/-\w-.*/, '')).resolvedOptions());
  return known && baseOf(known.locale) === baseOf(tag) ? known.locale : undefined;
}

/** The languages that i18next tries after those of the tag itself. */
export function fallbacksOf({ services, options }: i18n, tag: string): string[] {
  const utils = services.languageUtils as {
    getFallbackCodes(fallbackLng: unknown, tag: string): string[];
  };
  return utils.getFallbackCodes(options.fallbackLng, tag);
}

/** The languages of the resources in memory, with those that i18next falls back to first. */
export const storedLanguages = (instance: i18n, tag: string): string[] =>
  [...fallbacksOf(instance, tag), ...Object.keys(instance.store.data)].filter(isString);

/** Those of an app's languages that a reader of `tag` can read. i18next's own choices come first. */
export function readableAmong(instance: i18n, tag: string, languages: string[]): string[] {
  const readable = matchesOf(tag, languages.map(toTag)).flatMap((match) =>
    languages.filter((language) => toTag(language) === match),
  );
  const preferred = isCurrent(instance, tag)
    ? (instance.languages ?? []).filter((language) => readable.includes(language))
    : readable
        .filter((language) => /[-_]/.test(language) && isStartOf(tag, language))
        .sort((a, b) => b.length - a.length);
  return [...new Set([...preferred, ...readable])];
}
