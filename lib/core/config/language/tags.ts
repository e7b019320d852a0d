import { attempt, isList, isString } from '../../support/values.js';

/** A BCP 47 tag, a list of tags, or the value of an `Accept-Language` header. */
export type LanguageTags = string | readonly string[];

/** A header is the user's to write, so it may be of any length. */
const MAX_TAGS = 10;
const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

export const isTag = (text: string): boolean => TAG.test(text);

/** The well-formed tags in a value, the most wanted first. `pt_BR` counts as `pt-BR`. */
export function tagsIn(value: unknown): string[] {
  const entries = (isList(value) ? value : [value])
    .filter(isString)
    .flatMap((text) => text.split(',', MAX_TAGS));
  return entries
    .map((entry) => {
      const [tag = '', weight = '1'] = entry.replace(/ /g, '').split(';q=');
      return { tag: tag.replace(/_/g, '-'), weight: +weight };
    })
    .filter(({ tag, weight }) => isTag(tag) && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/** Codes that browsers and Android still send. */
const OLDER_CODES = new Map([
  ['no', 'nb'],
  ['iw', 'he'],
  ['in', 'id'],
]);

export function baseOf(tag: string): string {
  const base = tag.toLowerCase().replace(/-.*/, '');
  return OLDER_CODES.get(base) ?? base;
}

function scriptOf(tag: string): string | undefined {
  const known = attempt(() => new Intl.Locale(tag).maximize().script);
  if (known) return known;
  // Without `Intl.Locale`, only Chinese needs its region looked at.
  const written = /-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
  if (written || baseOf(tag) !== 'zh') return written;
  return /-(?:hant|tw|hk|mo)\b/i.test(tag) ? 'Hant' : 'Hans';
}

/** The tags among `available` that a reader of `wanted` can read: the same one, its base, then other regions'. */
export function matchesOf(wanted: string, available: string[]): string[] {
  const isExact = (tag: string): boolean => tag.toLowerCase() === wanted.toLowerCase();
  const others = available
    .filter(
      (tag) =>
        !isExact(tag) && baseOf(tag) === baseOf(wanted) && scriptOf(tag) === scriptOf(wanted),
    )
    .sort((a, b) => a.length - b.length);
  return [...available.filter(isExact), ...others];
}

/** The tags to ask a source for, where nothing tells which it has: `de-CH`, `de`; `zh-TW`, `zh-Hant`. */
export function widened(tag: string): string[] {
  const [language = '', second = ''] = tag.split('-');
  const withScript = second.length === 4 ? `${language}-${second}` : tag;
  const usualCase = tag.replace(/-[a-z]{2}$/, (region) => region.toUpperCase());
  return matchesOf(tag, [
    ...new Set([tag, usualCase, withScript, language, baseOf(tag), 'zh-Hant']),
  ]);
}
