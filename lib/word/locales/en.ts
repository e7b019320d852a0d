import type { Locale } from '../locale.js';
import { EN_FAILURES } from '../english-failures.js';

/** English, which is built in. */
export const en: Locale = {
  code: 'en',
  messages: {
    ...EN_FAILURES,
    wait: 'Try again {when}.',
    more: 'And {count} more.',
    error_code: 'Reference: {correlationId}',
    in_time: 'in {when}',
    field_required: 'Fill in this field.',
    field_email: 'Enter a valid email address.',
    field_url: 'Enter a valid web address.',
    field_choice: 'Choose one of the available options.',
    field_integer: 'Enter a whole number.',
    field_number: 'Enter a number.',
    field_date: 'Enter a valid date.',
    field_format: 'Use the correct format.',
    field_taken: 'This is already in use. Choose a different one.',
    field_mismatch: 'Enter the same value in both fields.',
    field_invalid: 'Check what you entered.',
    field_min_length: 'Use at least {limit} {one:character|other:characters}.',
    field_max_length: 'Use no more than {limit} {one:character|other:characters}.',
    field_length: 'Use exactly {limit} {one:character|other:characters}.',
    field_length_range: 'Use {min} to {max} characters.',
    field_min: 'Enter {limit} or more.',
    field_max: 'Enter {limit} or less.',
    field_above: 'Enter a number greater than {limit}.',
    field_below: 'Enter a number less than {limit}.',
    field_range: 'Enter a number from {min} to {max}.',
    field_min_items: 'Add at least {limit} {one:item|other:items}.',
    field_max_items: 'Add no more than {limit} {one:item|other:items}.',
  },
  // The other labels are made from the fields' paths.
  labels: {
    date_of_birth: 'Date of birth',
  },
};
