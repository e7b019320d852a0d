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

/** Texts that say more than a rule's own does. Most stand for `field_invalid`, which says nothing. */
export type DetailKey =
  | 'text_too_short'
  | 'text_too_long'
  | 'number_too_low'
  | 'number_too_high'
  | 'number_even'
  | 'digits_exact'
  | 'digits_max'
  | 'digits_whole'
  | 'digits_split'
  | 'date_not_past'
  | 'date_not_future'
  | 'date_years_ago'
  | 'date_after_field'
  | 'date_from_field'
  | 'date_before_field'
  | 'date_until_field'
  | 'file_under'
  | 'differs_from_field';

/** A validator's rule with its limit. */
export interface FieldRule {
  key: RuleKey;
  detail?: DetailKey;
  params?: {
    /** In bytes for a file's size. */
    limit?: number;
    min?: number;
    max?: number;
    /** As `2027-03-01`. */
    date?: string;
    /** As a user knows them: `['PNG', 'JPEG']`. */
    types?: string[];
    /** The path of the field that it is compared with. */
    otherField?: string;
  };
}

export const UNKNOWN_RULE: FieldRule = { key: 'field_invalid' };
export const REQUIRED_RULE: FieldRule = { key: 'field_required' };

/** Does a rule say no more than that something is wrong? */
export const isUnknown = ({ key, detail }: FieldRule): boolean =>
  key === 'field_invalid' && !detail;
