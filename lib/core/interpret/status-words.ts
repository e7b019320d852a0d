import { isToken, toWords, wordSet } from '../support/text.js';

/** A text with only these words restates its status: "Bad Request", "Resource not found". */
const STATUS_WORDS = wordSet(
  'an the one or more error errors occurred bad invalid request validation failed unprocessable entity content access denied not authenticated found resource page method allowed payment required payload too large many requests unsupported media type',
);

export const restatesStatus = (text: string): boolean =>
  isToken(text) ||
  toWords(text)
    .split(' ')
    .every((word) => STATUS_WORDS.has(word));
