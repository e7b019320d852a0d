import { asString, type Bag, isString } from '../support/values.js';
import { type Member, Place } from './body-shape.js';
import { readsAsMessage } from './doubts.js';
import { isGeneric, isMachineCode, isToken } from '../text/server-text.js';
import { Role } from './vocabulary.js';

/** A code or a text. The lower rank is the more specific. */
export type Ranked = [rank: number, text: string];

/** What one error object states in its own strings and numbers. */
export interface Statements {
  codes: Ranked[];
  texts: Ranked[];
}

/** Where codes rank that stand under no code's name. Those that do have their word's rank. */
const enum CodeRank {
  UnderError = -1,
  InMessage = 100,
  Numeric,
  UnderReason,
  UnderType,
}

/** A message may also be one URL, path or host, which must not travel on as a code. */
const PLAIN_CODE = /^(?![\d.]{7})\w[\w.-]*(?:\/[\w-]+)?$/;

export const inOrder = (ranked: Ranked[]): string[] =>
  (ranked.length > 1 ? ranked.sort((a, b) => a[0] - b[0]) : ranked).map((entry) => entry[1]);

/** Sorts a string that stands where a message could into a code, a text, or one of each. */
export function sortText(text: string, name: string, rank: number, into: Statements): void {
  const prefixed = /^([A-Z]+_[A-Z\d_]+) ?: (.+)/.exec(text);
  const codeRank =
    name === 'error'
      ? CodeRank.UnderError
      : name === 'reason'
        ? CodeRank.UnderReason
        : CodeRank.InMessage;
  // One small word is a code only under a name that often holds one.
  const isCode =
    (isMachineCode(text) && PLAIN_CODE.test(text)) ||
    (codeRank !== CodeRank.InMessage && /^[a-z\d]+$/.test(text));
  if (prefixed || isCode) into.codes.push([codeRank, prefixed?.[1] ?? text]);
  // A heading such as "Basket Error" says less than any sentence beside it.
  if (!isCode)
    into.texts.push([/^\w+ error$/i.test(text) ? Infinity : rank, prefixed?.[2] ?? text]);
}

/** `depth` breaks ties between texts: the deeper wins. */
export function statementsOf(
  error: Bag,
  members: Member[],
  place: Place,
  inArray: boolean,
  status: number | null,
  depth: number,
): Statements {
  const found: Statements = { codes: [], texts: [] };
  for (const { value, word } of members) {
    const { name, role, rank } = word;
    if (typeof value === 'number') {
      const isCode = name === 'error' || (role === Role.Code && name !== 'statuscode');
      if (isCode && value !== status) found.codes.push([CodeRank.Numeric, `${value}`]);
    } else if (!isString(value) || !value || +value === status) {
      continue;
    } else if (role === Role.Code) {
      if (isToken(value)) found.codes.push([rank, value]);
    } else if (role === Role.WeakCode || (name === 'name' && !inArray)) {
      // The `type` of a problem document is its code, unless it is one of the stand-ins.
      if (isMachineCode(value) && !/about:|rfc\d|google/.test(value)) {
        found.codes.push([CodeRank.UnderType + rank, value.replace(/^[\w.]+#/, '')]);
      }
    } else if (
      role === Role.Text ||
      (role === Role.WeakText && (place !== Place.Data || readsAsMessage(value)))
    ) {
      // Beside a real message, `details` elaborates for developers.
      if (name !== 'details' || isGeneric(asString(error.message)))
        sortText(value, name, rank - depth / 100, found);
    }
  }
  return found;
}
