import { isList, ownValue } from '../../support/values.js';
import { contentOf, valueSent } from './error-members.js';
import { contentOfName } from './field-name.js';
import type { FieldRule } from './field-rule.js';
import { type Content, limitRule, type Side } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { dateOf, numberOf } from './values.js';

const BYTES: Record<string, number> = { bytes: 1, kB: 1e3, MB: 1e6, KiB: 2 ** 10, MiB: 2 ** 20 };
const SIDE = /^(?:min|max|above|below|exact)$/;
/** With a bare number, these may speak of anything: minutes, years, guests. */
const NEEDS_A_UNIT =
  /\b(?:ha(?:ve|s)(?! to)|contains?|select|a date|longer|shorter|after|before|later|earlier)\b/i;

const COMPARES_NUMBERS = /[<>]|equal/;
/** That of a file, by its words or its digits, or in an app's sentence that of anything. */
const MAY_BE_ANOTHER_SIZE = /^(?:Invalid s|S)ize|\b\d{5,9}\b/;

/** What is known of a field beside its message. */
export interface Known {
  field: string;
  error: unknown;
  /** The text calls the field by a name of the app's, so that it may be the app's sentence. */
  isLabelled: boolean;
}

/** What the limits of a text count. */
function contentIn(captures: Capture[], text: string, known: Known): Content | undefined {
  const unit = captureOf(captures, 'unit')?.row ?? '';
  if (text.includes('file size')) return 'file';
  // .NET says "a string or array type".
  const namesTwoTypes = text.includes(' or array');
  const type = namesTwoTypes
    ? undefined
    : (captureOf(captures, 'type')?.row as Content | undefined);
  const held = type ?? contentOf(known.error) ?? contentOfName(known.field);

  if (captureOf(captures, 'date')) return 'date';
  if (unit === 'characters' || text.includes('graphemes')) return 'text';
  if (unit === 'items') return 'list';
  // A password may be limited in bytes too.
  if (unit === 'bytes') return held === 'file' || text.includes('size') ? 'file' : undefined;
  if (ownValue(BYTES, unit)) return held === 'text' ? undefined : 'file';

  const measure = captureOf(captures, 'measure')?.text.toLowerCase();
  if (unit === 'either' || measure) {
    if (held === 'file') return measure === 'size' ? held : undefined;
    if (held === 'text' || held === 'list') return held;
    // A validator measures only texts and lists, and a list's name is a plural.
    const isOneThing =
      known.field && (namesTwoTypes || !known.isLabelled) && !/[^su]s$/.test(known.field);
    return isOneThing && !MAY_BE_ANOTHER_SIZE.test(text) ? 'text' : undefined;
  }
  if (held === 'date' && type) return held;
  // On a date of birth, "must be at least 18" asks for no number.
  const holdsNoNumber = held && held !== 'number' && !COMPARES_NUMBERS.test(text);
  return holdsNoNumber || NEEDS_A_UNIT.test(text) ? undefined : 'number';
}

/** Reads the rule of a text that matched a template of limits. */
export function readLimits(captures: Capture[], text: string, known: Known): FieldRule | undefined {
  const limits: number[] = [];
  const sides: Side[] = [];
  for (const { part, row = '', text: words } of captures) {
    const factor = ownValue(BYTES, row);
    if (part === 'limit') limits.push(Date.parse(dateOf(words) ?? '') || numberOf(words));
    if (part === 'span') limits.push(...words.split('..').map(Number));
    if (part === 'sign' || part === 'negative') limits.push(0);
    if (factor) limits.push((limits.pop() ?? 0) * factor);
    if (SIDE.test(row)) sides.push(row as Side);
  }
  // What stands before a single bound is the size that was sent.
  if (sides.length === 1) limits.splice(0, limits.length - 1);
  if (!sides.length)
    sides.push(...(limits.length > 1 ? (['min', 'max'] as const) : (['exact'] as const)));
  const bounds = sides.map((side, at) => ({ side, limit: limits[at] ?? NaN }));
  const sent = valueSent(known.error);
  return limitRule(
    bounds,
    contentIn(captures, text, known),
    isList(sent) ? sent.length : undefined,
  );
}
