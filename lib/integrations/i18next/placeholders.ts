import type { i18n } from 'i18next';

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The names in a text's placeholders: `left` for `{{left, number}}`, in the instance's delimiters. */
export function placeholdersIn({ options, modules }: i18n, text: string): string[] {
  // A plugin such as ICU has a syntax of its own.
  if (modules.i18nFormat) return [];
  const { prefix = '{{', suffix = '}}', formatSeparator = ',' } = options.interpolation ?? {};
  const placeholder = new RegExp(`${escapeRegExp(prefix)}-?(.+?)${escapeRegExp(suffix)}`, 'g');
  return [...text.matchAll(placeholder)].map(
    ([, inside = '']) => inside.split(formatSeparator)[0]?.trim() ?? '',
  );
}

/** i18next would read these in a value as a placeholder, a nested key or that key's options. */
const SYNTAX = '{}()$%"\'\\';
/** Unicode keeps the characters from here on for a program's own use. */
const FIRST_MASK = 0xfdd0;

/** Hides i18next's syntax in a value until `unmask` puts it back. */
export const mask = (value: string): string =>
  value.replace(/\W/g, (sign) =>
    SYNTAX.includes(sign) ? String.fromCharCode(FIRST_MASK + SYNTAX.indexOf(sign)) : sign,
  );

export const unmask = (text: string): string =>
  text.replace(/[\uFDD0-\uFDEF]/g, (masked) => SYNTAX.charAt(masked.charCodeAt(0) - FIRST_MASK));
