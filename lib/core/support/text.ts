import { isString } from './values.js';

/** A longer text was not written for users, so no rule needs to read past this length. */
export const MAX_TEXT_LENGTH = 500;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** A single ASCII word or identifier. Scripts that use no spaces never match. */
export const isToken = (text: string): boolean => /^[!-~]+$/.test(text);

/** Any text that is more than a token. */
export const isSentence = (value: unknown): boolean => isString(value) && !isToken(value);

/** `snake_case`, `dotted.key`, `camelCase` or `CAPITALS`. */
export const isMachineCode = (text: string): boolean =>
  isToken(text) && /\w[-./:_]\w|[a-z][A-Z]|^[A-Z\d]+$/.test(text);

/** All but digits and the blocks that hold letters. `\p{L}` takes ten times as long to compile. */
const BETWEEN_WORDS = /[^a-zA-Z\d\u00C0-\u1FFF\u3040-\uD7AF]+/g;

/** `firstName`, `first_name` and `First name:` all give `first name`. */
export const toWords = (text: string): string =>
  text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(BETWEEN_WORDS, ' ')
    .toLowerCase()
    .trim();

/** The last of some words, which are as `toWords` gives them. */
export const lastWordOf = (words: string): string => words.slice(words.lastIndexOf(' ') + 1);

/** Chinese, Japanese, Korean and Thai join a name to the words around it. One character alone may be part of any word. */
const IN_A_JOINING_SCRIPT = /[\u0E00-\u0EFF\u3040-\uD7AF]{2}/;

/** Do these words hold this name? Both are as `toWords` gives them. "invalid" does not name `id`. */
export const hasName = (words: string, name: string): boolean =>
  !!name && ` ${words} `.includes(IN_A_JOINING_SCRIPT.test(name) ? name : ` ${name} `);

/** Does a text hold this name, which is given as lower-case words? */
export const mentions = (text: string, name: string): boolean =>
  hasName(toWords(text.slice(0, MAX_TEXT_LENGTH)), name);

// eslint-disable-next-line no-control-regex -- removing them is the point
const INVISIBLE = /\x1B\[[\d;]{0,20}m|[\0-\x1F\x7F-\x9F\u202A-\u202E\u200B\uFEFF]/g;
const LINE_BREAK = /[\t-\r\u2028\u2029]\s*/g;

/**
 * Joins lines with a space, and removes terminal colours, control characters and direction
 * overrides. The marks and isolates that right-to-left text needs are kept.
 */
export const toOneLine = (text: string): string =>
  text.replace(LINE_BREAK, ' ').replace(INVISIBLE, '');
