import { isToken } from './tokens.js';

/** Reason phrases and their like, which say less than the built-in text. */
const GENERIC =
  /^(?:(?:http )?\d{3}\W{1,3})?(?:\w*|bad.(?:request|gateway)|(?:page )?not.(?:found|acceptable|allowed)|method not allowed|(?:payment|length|precondition|upgrade|proxy authentication) required|(?:precondition|expectation|validation|request).(?:failed|error|timeout)|(?:payload|content|request entity|request header fields|uri) too l\w+|range not satisfiable|misdirected request|failed dependency|unavailable for legal reasons|unsupported media type|unprocessable \w+|too (?:many requests|early)|(?:(?:internal )?server|unexpected) error|service unavailable|(?:an error|one or more validation errors) occurred)(?: exception)?\.?$/i;

export const isStockPhrase = (text: string): boolean => isToken(text) || GENERIC.test(text);
