import { ruleOfCode } from './codes.js';
import { confirmsAnother, contentOfName } from './field-name.js';
import { type FieldRule, type RuleKey, UNKNOWN_RULE } from './field-rule.js';
import { stepRule } from './limit-rule.js';
import { type Capture, captureOf } from './match.js';
import { type Known, readLimits } from './read-limits.js';
import { fileTypesOf, numberOf } from './values.js';
import { unquoted } from './words.js';

/** "The selected email is invalid" offers no options: it was typed, and matches no record. */
const TYPED_FIELD = /mail|name|phone|coupon|^code|promo/i;
/** Here "Invalid number" does not mean that the value is no number. */
const NUMBER_FIELD = /number|phone|card/i;

/** A few wordings mean something else on some fields. */
function ruleOnField(
  key: RuleKey,
  text: string,
  { field, isLabelled }: Known,
): FieldRule | undefined {
  // "File is empty" and "Cart is empty" ask for more than filling a field in.
  if (text === 'is empty' && (isLabelled || contentOfName(field) === 'file')) return;
  const isChoice = key === 'field_choice';
  if ((isChoice || text.includes('equal')) && confirmsAnother(field))
    return { key: 'field_mismatch' };
  if (isChoice && text.includes('selected') && TYPED_FIELD.test(field)) return UNKNOWN_RULE;
  if (key === 'field_number' && text.includes('valid') && NUMBER_FIELD.test(field))
    return UNKNOWN_RULE;
  return { key };
}

/** The rule of a template's row, with its limit. `undefined` if no text of ours says the same. */
export function readRule(
  captures: Capture[],
  { row, text }: Capture,
  known: Known,
): FieldRule | undefined {
  const textOf = (part: string): string => captureOf(captures, part)?.text ?? '';
  if (row === 'own') return;
  if (row === 'limits') return readLimits(captures, text, known);
  if (row === 'code') {
    const unknown: FieldRule = text.includes('format') ? { key: 'field_format' } : UNKNOWN_RULE;
    return ruleOfCode(unquoted(textOf('code'))) ?? unknown;
  }

  const key = (captureOf(captures, 'kind')?.row ?? row) as RuleKey;
  if (textOf('limit')) return stepRule(key, numberOf(textOf('limit')));
  if (key !== 'field_file_types') return ruleOnField(key, text, known);
  const types = fileTypesOf(textOf('types'));
  return types ? { key, params: { types } } : { key: 'field_file_type' };
}
