/** The name of a built-in text for a field, which stands for the rule that the field broke. */
export type FieldKey =
  | 'field_required'
  | 'field_email'
  | 'field_url'
  | 'field_choice'
  | 'field_integer'
  | 'field_number'
  | 'field_date'
  | 'field_format'
  | 'field_taken'
  | 'field_mismatch'
  | 'field_invalid'
  | 'field_min_length'
  | 'field_max_length'
  | 'field_length'
  | 'field_min'
  | 'field_max'
  | 'field_above'
  | 'field_below'
  | 'field_min_items'
  | 'field_max_items'
  | 'field_length_range'
  | 'field_range';

export interface FieldRule {
  key: FieldKey;
  params?: { limit: number } | { min: number; max: number };
}

export const UNKNOWN_RULE: FieldRule = { key: 'field_invalid' };

/** What is known of a field beside the words of its message. */
export interface RuleContext {
  /** The words of the field's name. */
  name: string;
  /** Does the field hold a list? `undefined` if nothing tells. */
  isList?: boolean;
  /** The length of what was sent. */
  length?: number;
}
