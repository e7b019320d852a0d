import { looksInternal } from './internals.js';
import { whyUnfit } from './judge.js';

const MAX_LENGTH = 500;

/** Reason phrases and their like, which say less than the built-in text. */
const GENERIC =
  /^(?:(?:http )?\d{3}\W{1,3})?(?:\w*|bad.(?:request|gateway)|(?:page )?not.(?:found|acceptable|allowed)|method not allowed|(?:payment|length|precondition|upgrade|proxy authentication) required|(?:precondition|expectation|validation|request).(?:failed|error|timeout)|(?:payload|content|request entity|request header fields|uri) too l\w+|range not satisfiable|misdirected request|failed dependency|unavailable for legal reasons|unsupported media type|unprocessable \w+|too (?:many requests|early)|(?:(?:internal )?server|unexpected) error|service unavailable|(?:an error|one or more validation errors) occurred)(?: exception)?\.?$/i;

/** A single ASCII word or identifier. Scripts that use no spaces never match. */
export const isToken = (text: string): boolean => /^[!-~]+$/.test(text);

/** `snake_case`, `dotted.key`, `camelCase` or `CAPITALS`. */
export const isMachineCode = (text: string): boolean =>
  isToken(text) && /\w[-./:_]\w|[a-z][A-Z]|^[A-Z\d]+$/.test(text);

export const isGeneric = (text: string): boolean => isToken(text) || GENERIC.test(text);

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

/** Terminal colours go whole, as they would leave `[32m` behind. */
const INVISIBLE = /\p{Cc}\[[\d;]{0,20}m|[\p{Cc}\p{Bidi_C}\u200B\uFEFF]/gu;

/** Makes one line of a text, without control or direction-override characters. */
export const cleanText = (text: string): string =>
  (/[^ -~]/.test(text)
    ? text.replace(/[\t-\r\u2028\u2029]\s*/g, ' ').replace(INVISIBLE, '')
    : text
  ).trim();

/**
 * Is this cleaned text fit for an end user? `field` is given for an entry in a list of messages,
 * where one word ("Required") will do. It is empty if the entry belongs to no field.
 */
export function isFitText(text: string, field?: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const isBare = field
    ? isMachineCode(text)
    : isGeneric(text) && !(field === '' && PLAIN_WORD.test(text));
  // Validators speak of types too, and their message at least marks the field.
  return !isBare && !(field ? looksInternal(text) : whyUnfit(text));
}
