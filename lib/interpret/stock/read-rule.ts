import { nameOfField, wordSet } from '../../support/text.js';
import { ruleOfCode } from './codes.js';
import { confirmsAnother, mayBeList } from './field-name.js';
import { type DetailKey, type FieldRule, type RuleKey, UNKNOWN_RULE } from './field-rule.js';
import { stepRule } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { readDetail } from './read-detail.js';
import { heldBy, type Known, readLimits } from './read-limits.js';
import { fileTypesOf, numberOf } from './values.js';
import { unquoted } from './words.js';

/** "The selected email is invalid" offers no options: it was typed, and matches no record. */
const TYPED_FIELD = /mail|name|phone|coupon|^code|promo|path/i;
/** Here "Invalid number" does not mean that the value is no number. */
const NUMBER_FIELD = /number|phone|card/i;
/** Once these are "taken", they are paid or done, and choosing another is bad advice. */
const TAKEN_WHEN_DONE = wordSet('payment deposit fee exam quiz survey action');

/** A few wordings mean something else on some fields. */
function ruleOnField(key: RuleKey, text: string, known: Known): FieldRule | undefined {
  const { field } = known;
  if (/(?:empty|is blank)$/.test(text)) {
    const held = heldBy(known);
    // "File is empty" and "Cart is empty" ask for more than filling a field in.
    if (text.startsWith('is') && (known.isLabelled || held === 'file')) return;
    if (held === 'list') return { key: 'field_min_items', params: { limit: 1 } };
  }
  // What must be unique in a list is its items.
  if (key === 'field_taken' && text.includes('unique') && mayBeList(field))
    return heldBy(known) === 'list' ? { key: 'field_duplicates' } : undefined;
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
  return { key };
}

/** The rule of a template's row, with its limit. `undefined` if no text of ours says the same. */
export function readRule(
  captures: Capture[],
  { row = '', text }: Capture,
  known: Known,
): FieldRule | undefined {
  if (row === 'own') return;
  if (row === 'limits') return readLimits(captures, text, known);
  if (!row.startsWith('field_')) return readDetail(captures, row as DetailKey, known);
  if (captureOf(captures, 'even')) return stepRule('field_multiple', 2);

  const code = captureOf(captures, 'code');
  const byCode = code && ruleOfCode(unquoted(code.text), undefined, known.field);
  if (byCode?.detail) return byCode;
  const key = (byCode?.key ?? captureOf(captures, 'kind')?.row ?? row) as RuleKey;
  const limit = captureOf(captures, 'limit', 'up_to');
  if (limit) return stepRule(key, numberOf(limit.text.replace(/^0-/, '')));
  const list = captureOf(captures, 'types');
  if (!list) return ruleOnField(key, text, known);
  const types = fileTypesOf(list.text);
  return types ? { key, params: { types } } : { key: 'field_file_type' };
}
