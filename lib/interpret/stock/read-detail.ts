import type { DetailKey, FieldRule } from './field-rule.js';
import { type Capture, captureOf } from './match.js';
import { heldBy, type Known } from './read-limits.js';
import { numberOf } from './values.js';
import { unquoted } from './words.js';

/** The rule of a text that matched a template of details. */
export function readDetail(
  captures: Capture[],
  detail: DetailKey,
  known: Known,
): FieldRule | undefined {
  const key = 'field_invalid';
  const other = captureOf(captures, 'other_field', 'date_field', 'date_reference');
  if (other) {
    // Laravel writes `start_date` as "start date".
    const otherField = unquoted(other.text).replace(/^ref:/, '').replace(/ /g, '_');
    return { key, detail, params: { otherField } };
  }
  const stated = captureOf(captures, 'limit', 'years_back');
  // A list that is "too short" needs more items, and no longer text.
  if (!stated) return heldBy(known) === 'list' ? undefined : { key, detail };

  const limit = numberOf(stated.text) * (stated.part === 'years_back' ? -1 : 1);
  if (!Number.isInteger(limit) || limit < 0) return;
  const whole = captureOf(captures, 'whole_digits');
  if (!whole) return limit ? { key, detail, params: { limit } } : undefined;
  // `limit` counts the decimals here, so with none the number must be whole.
  return { key: limit ? key : 'field_integer', detail, params: { max: +whole.text, limit } };
}
