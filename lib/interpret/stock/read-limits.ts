import { isList } from '../../support/values.js';
import { contentOf, valueSent } from './error-members.js';
import { contentOfName, mayBeList } from './field-name.js';
import type { FieldRule } from './field-rule.js';
import { type Content, limitRule, type Side } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { dateOf, numberOf } from './values.js';

const SIDE = /^(?:min|max|above|below)$/;
/** With a bare number, these may speak of anything: minutes, years, guests. */
const NEEDS_A_UNIT =
  /\b(?:ha(?:ve|s)(?! to)|contains?|select|a date|longer|shorter|after|before|later|earlier)\b/i;

const COMPARES_NUMBERS = /[<>]|equal/;
/** Signs that a size or a length may be no text's. */
const OF_ANOTHER_SIZE = [
  /^(?:Invalid s|S)ize/, // Size must be …, as of a file
  /\b\d{5,9}\b/, // 1048576, which may be bytes
  /(?:least|most|of|is) \d+$/, // … at least 5, which an app may say of anything
];

/** Only validators say "does not meet minimum length of 2" and "min length is 2". */
const MEASURES_A_TEXT = /^does not meet|^m(?:in|ax) length is/;

/** What is known of a field beside its message. */
export interface Known {
  field: string;
  error: unknown;
  /** The type that the text names. */
  type?: Content;
  /** The text calls the field by a name of the app's, so that it may be the app's sentence. */
  isLabelled: boolean;
}

/** What a field holds, by the type that the text names, by its error or by its name. */
export const heldBy = ({ type, error, field }: Known): Content | undefined =>
  type ?? contentOf(error) ?? contentOfName(field);

/** What the limits of a text count. */
function contentIn(captures: Capture[], text: string, known: Known): Content | undefined {
  const unit = captureOf(captures, 'unit')?.row as Content | 'either' | undefined;
  if (captureOf(captures, 'date')) return 'date';
  if (unit && unit !== 'either') return unit;

  const held = heldBy(known);
  // A password or a disk may be limited in bytes too. Laravel has kilobytes only for files.
  if (captureOf(captures, 'bytes'))
    return held === 'file' || /size|kilobytes/.test(text) ? 'file' : undefined;

  if (unit || captureOf(captures, 'measure')) {
    if (held === 'file') return text.includes('size') ? held : undefined;
    if (held === 'text' || held === 'list') return held;
    // A validator measures only texts and lists.
    const isOneThing =
      known.field && (text.includes('string or') || !known.isLabelled) && !mayBeList(known.field);
    const isOfAText =
      MEASURES_A_TEXT.test(text) || !OF_ANOTHER_SIZE.some((sign) => sign.test(text));
    return isOneThing && isOfAText ? 'text' : undefined;
  }
  if (held === 'date' && known.type) return held;
  // On a date of birth, "must be at least 18" asks for no number.
  const holdsNoNumber = held && held !== 'number' && !COMPARES_NUMBERS.test(text);
  return holdsNoNumber || NEEDS_A_UNIT.test(text) ? undefined : 'number';
}

/** Reads the rule of a text that matched a template of limits. */
export function readLimits(captures: Capture[], text: string, known: Known): FieldRule | undefined {
  const limits: number[] = [];
  const sides: Side[] = [];
  for (const { part, row = '', text: words } of captures) {
    if (part === 'limit') limits.push(dateOf(words) || numberOf(words));
    if (part.endsWith('span')) limits.push(...words.split(/\.\.|-/).map(Number));
    if (part === 'sign') limits.push(0);
    if (part === 'bytes') limits.push((limits.pop() ?? 0) * +row);
    if (SIDE.test(row)) sides.push(row as Side);
  }
  // What stands before a single bound is the size that was sent.
  if (sides.length === 1) limits.splice(0, limits.length - 1);
  const unsaid: Side[] = limits.length > 1 ? ['min', 'max'] : ['exact'];
  const bounds = (sides.length ? sides : unsaid).map((side, at) => ({
    side,
    limit: limits[at] ?? NaN,
  }));
  const sent = valueSent(known.error);
  return limitRule(
    bounds,
    contentIn(captures, text, known),
    isList(sent) ? sent.length : undefined,
  );
}
