/** The name of a built-in text that every locale has. */
export type MessageKey =
  | 'network_error'
  | 'timeout'
  | 'cancelled'
  | 'unknown'
  | 'invalid_request'
  | 'invalid_parameters'
  | 'unauthorized'
  | 'payment_required'
  | 'forbidden'
  | 'not_found'
  | 'not_supported'
  | 'conflict'
  | 'gone'
  | 'too_large'
  | 'unsupported_format'
  | 'locked'
  | 'too_many_requests'
  | 'legal'
  | 'internal_server_error'
  | 'unavailable'
  | 'wait'
  | 'more'
  | 'error_code';

/** The name of a built-in text that a locale may lack. */
export type OptionalKey = FieldKey | 'unconfirmed' | 'reload' | 'in_time';

/** The name of a built-in text, as a closed union. `AnyTextKey` has all of them. */
export type TextKey = MessageKey | OptionalKey;

/** The texts that end in advice to try again, which a wait line replaces. */
export type KeyWithShortForm =
  | 'timeout'
  | 'unknown'
  | 'invalid_request'
  | 'locked'
  | 'too_many_requests'
  | 'internal_server_error'
  | 'unavailable';

/** Every built-in text. The unions above are public and closed, so a new key goes here. */
export type BuiltInKey =
  | TextKey
  | RuleKey
  | DetailKey
  | `${KeyWithShortForm}_short`
  | `in_${'seconds' | 'minutes' | 'hours' | 'days'}`
  | Situation
  | 'labelled'
  | 'listed'
  | 'either'
  | 'row'
  | 'item';

/** The name of any built-in text. Any string fits, since a later version may add keys. */
export type AnyTextKey = BuiltInKey | (string & {});

/** What a status alone does not tell. Each is named as its built-in text is. */
export type Situation =
  | 'unconfirmed'
  | 'partly_done'
  | 'reload'
  | 'unauthorized'
  | 'wrong_credentials'
  | 'already_exists'
  | 'quota_used'
  | 'storage_full'
  | 'in_use'
  | 'too_large'
  | 'forbidden';

/** The name of a built-in text that can be `main`. */
export type FailureKey = Exclude<MessageKey, 'wait' | 'more' | 'error_code'>;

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
  | 'file_required'
  | 'latin_alphanumeric'
  | 'differs_from_field';
