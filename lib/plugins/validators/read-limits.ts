import type { FieldRule } from '../../core/interpret/verdict.js';
import { isList } from '../../core/support/values.js';
import { contentOf, memberOf, valueSent } from './error-members.js';
import { contentOfName, mayBeList } from './field-name.js';
import { type Bound, type Content, limitRule, type Side } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { dateOf, numberOf } from './values.js';

const SIDE = /^(?:min|max|above|below)$/;
/** With a bare number, these may speak of anything: minutes, years, guests. */
const NEEDS_A_UNIT =
  /\b(?:ha(?:ve|s)(?! to)|contains?|select|a date|longer|shorter|after|before|later|earlier)\b/i;

const COMPARES_NUMBERS = /[<>]|equal/;
/** Signs that a size or a length may be no text's. */
const OF_ANOTHER_SIZE = [
  /^(?:invalid |the )?size/i, // Size must be …, as of a file or a list
  /\b\d{5,9}\b/, // 1048576, which may be bytes
  /(?:least|most|of|is) \d+$/, // … at least 5, which an app may say of anything
];

/** Only validators say "does not meet minimum length of 2" and "min length is 2". */
const MEASURES_A_TEXT = /^does not meet|^m(?:in|ax) length is/;

/** What is known of a field beside its message. */
export interface FieldFacts {
  field: string;
  error: unknown;
  /** The type that the text names. */
  type?: Content;
  /** The text calls the field by a name of the app's, so that it may be the app's sentence. */
  isLabelled: boolean;
  /** It speaks of each item of the field, and not of the list. */
  isOfEachItem: boolean;
}

/** What a field holds, by the type that the text names, by its error or by its name. */
export const heldBy = ({ type, error, field }: FieldFacts): Content | undefined =>
  type ?? contentOf(error) ?? contentOfName(field);

/** What a limit on a "length" or a "size" counts. */
function contentOfMeasure(text: string, facts: FieldFacts): Content | undefined {
  const held = heldBy(facts);
  if (held === 'file') return text.includes('size') ? 'file' : undefined;
  if (held === 'text' || held === 'list') return held;
  // A validator measures only texts and lists, so a field that is not a list holds a text.
  const isFromAValidator = text.includes('string or') || !facts.isLabelled;
  if (!facts.field || !isFromAValidator || mayBeList(facts.field)) return;
  const mayBeAnotherSize = OF_ANOTHER_SIZE.some((sign) => sign.test(text));
  return MEASURES_A_TEXT.test(text) || !mayBeAnotherSize ? 'text' : undefined;
}

/** What a limit with no unit counts. */
function contentOfBareNumber(text: string, facts: FieldFacts): Content | undefined {
  const held = heldBy(facts);
  if (held === 'date' && facts.type) return 'date';
  // On a date of birth, "must be at least 18" does not ask for a number.
  const holdsNoNumber = held && held !== 'number' && !COMPARES_NUMBERS.test(text);
  return holdsNoNumber || NEEDS_A_UNIT.test(text) ? undefined : 'number';
}

/** What the limits of a text count. */
function contentIn(captures: Capture[], text: string, facts: FieldFacts): Content | undefined {
  const unit = captureOf(captures, 'unit')?.row as Content | 'either' | undefined;
  if (captureOf(captures, 'date')) return 'date';
  if (unit && unit !== 'either') return unit;
  // A password or a disk may be limited in bytes too. Laravel has kilobytes only for files.
  if (captureOf(captures, 'bytes'))
    return heldBy(facts) === 'file' || /size|kilobytes/.test(text) ? 'file' : undefined;
  const isMeasure = unit ?? captureOf(captures, 'measure');
  return (isMeasure ? contentOfMeasure : contentOfBareNumber)(text, facts);
}

/** The numbers and dates of a text, in their order. */
function limitsIn(captures: Capture[]): number[] {
  const limits: number[] = [];
  for (const { part, row, text } of captures) {
    if (part === 'limit') limits.push(dateOf(text) || numberOf(text));
    // "1..5", "1-5"
    if (part.endsWith('span')) limits.push(...text.split(/\.\.|-/).map(Number));
    // "positive" and "negative" compare with zero.
    if (part === 'sign') limits.push(0);
    // The row of a unit such as "kB" is its number of bytes.
    if (part === 'bytes') limits.push((limits.pop() ?? 0) * Number(row));
  }
  return limits;
}

function boundsIn(captures: Capture[]): Bound[] {
  const limits = limitsIn(captures);
  let sides = captures.map(({ row = '' }) => row).filter((row): row is Side => SIDE.test(row));
  // With one comparison, any number before the last is the size that was sent.
  if (sides.length === 1) limits.splice(0, limits.length - 1);
  // With no comparison, two numbers are a range and one is exact.
  if (!sides.length) sides = limits.length > 1 ? ['min', 'max'] : ['exact'];
  return sides.map((side, at) => ({ side, limit: limits[at] ?? NaN }));
}

/** Reads the rule of a text that matched a template of limits. */
export function readLimits(
  captures: Capture[],
  text: string,
  facts: FieldFacts,
): FieldRule | undefined {
  const sent = valueSent(facts.error);
  const itemsSent = isList(sent) ? sent.length : undefined;
  const content = contentIn(captures, text, facts);
  const bounds = boundsIn(captures);
  // Yup says "later than" of a date that it allows, and only its code tells that.
  const code = memberOf(facts.error, 'type');
  if (content === 'date' && bounds.length === 1 && (code === 'min' || code === 'max'))
    return limitRule([{ ...(bounds[0] as Bound), side: code }], content);
  return limitRule(bounds, content, itemsSent);
}
