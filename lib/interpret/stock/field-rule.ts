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

/** Every rule. `FieldKey` is public and closed, so a new rule goes here. */
export type RuleKey =
  | FieldKey
  | 'field_phone'
  | 'field_card'
  | 'field_time'
  | 'field_alphanumeric'
  | 'field_weak'
  | 'field_accepted'
  | 'field_duplicates'
  | 'field_past'
  | 'field_future'
  | 'field_file_type'
  | 'field_multiple'
  | 'field_decimals'
  | 'field_min_date'
  | 'field_max_date'
  | 'field_after'
  | 'field_before'
  | 'field_file_size'
  | 'field_file_types';

/** A validator's rule with its limit. */
export interface FieldRule {
  key: RuleKey;
  params?: {
    /** In bytes for a file's size. */
    limit?: number;
    min?: number;
    max?: number;
    /** As `2027-03-01`. */
    date?: string;
    /** As a user knows them: `['PNG', 'JPEG']`. */
    types?: string[];
  };
}

export const UNKNOWN_RULE: FieldRule = { key: 'field_invalid' };
export const REQUIRED_RULE: FieldRule = { key: 'field_required' };
