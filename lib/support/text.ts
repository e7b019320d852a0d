import { isString } from './values.js';

/** A longer text is for no end user, so no rule needs to read past it. */
export const MAX_TEXT_LENGTH = 500;

export const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** A single ASCII word or identifier. Scripts that use no spaces never match. */
export const isToken = (text: string): boolean => /^[!-~]+$/.test(text);

/** Any text that is more than a token. */
export const isSentence = (value: unknown): boolean => isString(value) && !isToken(value);

/** One clause of English words and whole numbers, with no symbol and no capital but the first. */
export const isProse = (text: string): boolean =>
  /^[A-Za-z][a-z]*(?:'t)?(?: [a-z]+(?:'t)?| \d{1,9})*\.?$/.test(text);

/** `snake_case`, `dotted.key`, `camelCase` or `CAPITALS`. */
export const isMachineCode = (text: string): boolean =>
  isToken(text) && /\w[-./:_]\w|[a-z][A-Z]|^[A-Z\d]+$/.test(text);

/** `firstName`, `first_name` and `First name:` all give `first name`. */
export const toWords = (text: string): string =>
  isProse(text)
    ? (text.endsWith('.') ? text.slice(0, -1) : text).toLowerCase()
    : text
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
        .toLowerCase()
        .trim();

/** The words of the last name in a path: `items.0.unitPrice.2` gives `unit price`. */
export function nameOfField(path: string): string {
  if (/^[a-z]*$/.test(path)) return path;
  const at = path.lastIndexOf('.');
  const last = path.slice(at + 1);
  return /\D/.test(last) ? toWords(last) : nameOfField(path.slice(0, Math.max(at, 0)));
}

/** Does a text hold this name, which is given as lower-case words? */
export function mentions(text: string, name: string): boolean {
  const start = text.slice(0, MAX_TEXT_LENGTH);
  // Splitting a text into words is slow, and most texts do not even hold the name's start.
  if (!name || !start.toLowerCase().includes(name.slice(0, `${name} `.indexOf(' ')))) return false;
  // A Latin name must stand as a word: "invalid" does not name `id`. Other scripts may have no spaces.
  return ` ${toWords(start)} `.includes(/\w/.test(name) ? ` ${name} ` : name);
}
