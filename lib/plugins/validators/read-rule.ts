import { type FieldRule, UNKNOWN_RULE } from '../../core/interpret/verdict.js';
import type { DetailKey, RuleKey } from '../../core/message/text-keys.js';
import { nameOfField } from '../../core/support/field-path.js';
import { wordSet } from '../../core/support/text.js';
import { ruleOfCode } from './codes.js';
import { confirmsAnother, mayBeList } from './field-name.js';
import { stepRule } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { type FieldFacts, heldBy, readLimits } from './read-limits.js';
import { fileTypesOf, numberOf } from './values.js';
import { unquoted } from './words.js';

/** The rule of a text that matched a template of details. */
function readDetail(
  captures: Capture[],
  detail: DetailKey,
  facts: FieldFacts,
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
  if (!stated) return heldBy(facts) === 'list' ? undefined : { key, detail };

  const limit = numberOf(stated.text) * (stated.part === 'years_back' ? -1 : 1);
  if (!Number.isInteger(limit) || limit < 0) return;
  const whole = captureOf(captures, 'whole_digits');
  if (!whole) return limit ? { key, detail, params: { limit } } : undefined;
  // `limit` counts the decimals here, so with none the number must be whole.
  return { key: limit ? key : 'field_integer', detail, params: { max: +whole.text, limit } };
}

/** "The selected email is invalid" offers no options: it was typed, and matches no record. */
const TYPED_FIELD = /mail|name|phone|coupon|^code|promo|path/i;
/** Here "Invalid number" does not mean that the value is no number. */
const NUMBER_FIELD = /number|phone|card/i;
/** Once these are "taken", they are paid or done, and choosing another is bad advice. */
const TAKEN_WHEN_DONE = wordSet('payment deposit fee action');

/** A few wordings mean something else on some fields. */
function ruleOnField(key: RuleKey, text: string, facts: FieldFacts): FieldRule | undefined {
  const { field } = facts;
  if (/(?:empty|is blank)$/.test(text)) {
    const held = heldBy(facts);
    // "File is empty" and "Cart is empty" ask for more than filling a field in.
    if (text.startsWith('is') && (facts.isLabelled || held === 'file')) return;
    if (facts.isOfEachItem) return;
    if (held === 'list') return { key: 'field_min_items', params: { limit: 1 } };
  }
  // What must be unique in a list is its items.
  if (key === 'field_taken' && text.includes('unique') && mayBeList(field))
    return heldBy(facts) === 'list' ? { key: 'field_duplicates' } : undefined;
  if (text.endsWith('taken') && TAKEN_WHEN_DONE.has(nameOfField(field))) return;
  if (key === 'field_weak' && text.includes('contain') && !/pass/i.test(field)) return;
  const isChoice = key === 'field_choice';
  if ((isChoice || text.includes('equal')) && confirmsAnother(field))
    return { key: 'field_mismatch' };
  if (isChoice && TYPED_FIELD.test(field)) {
    if (text.includes('selected')) return UNKNOWN_RULE;
    if (text === 'must exist') return;
  }
  if (key === 'field_number' && text.includes('valid') && NUMBER_FIELD.test(field))
    return UNKNOWN_RULE;
  // Laravel, which writes "only contain letters", takes the letters of any script.
  if (key === 'field_alphanumeric' && /alpha|contain only/.test(text))
    return { key, detail: 'latin_alphanumeric' };
  return { key };
}

/** Zod words the types that a file may have as a choice. A field named for a type is a real one. */
function mimeTypesIn(captures: Capture[], { field }: FieldFacts): Capture | undefined {
  const options = captureOf(captures, 'list', 'options');
  const areTypes = /^"(?:image|video|audio|text|application)\//.test(options?.text ?? '');
  return areTypes && !/type|format/i.test(field) ? options : undefined;
}

/** The rule of a template's row, with its limit. `undefined` if no text of ours says the same. */
export function readRule(
  captures: Capture[],
  { row = '', text }: Capture,
  facts: FieldFacts,
): FieldRule | undefined {
  if (row === 'own') return;
  if (row === 'limits') return readLimits(captures, text, facts);
  if (!row.startsWith('field_')) return readDetail(captures, row as DetailKey, facts);
  if (captureOf(captures, 'even')) return stepRule('field_multiple', 2);

  const code = captureOf(captures, 'code');
  // In "is not of type 'null'", that word is a type and no fault.
  const byCode = code?.text.includes('null')
    ? undefined
    : code && ruleOfCode(unquoted(code.text), undefined, facts.field);
  if (byCode?.detail) return byCode;
  const key = (byCode?.key ?? captureOf(captures, 'kind')?.row ?? row) as RuleKey;
  const limit = captureOf(captures, 'limit', 'up_to');
  if (limit) return stepRule(key, numberOf(limit.text.replace(/^0-/, '')));
  const list = captureOf(captures, 'types') ?? mimeTypesIn(captures, facts);
  if (!list) return ruleOnField(key, text, facts);
  const types = fileTypesOf(list.text);
  return types ? { key: 'field_file_types', params: { types } } : { key: 'field_file_type' };
}
