import { FAILURE_TEXTS } from './failure-texts.js';
import type { Locale } from './locale.js';

/** The English texts that the core needs. `locales/en.ts` adds those for validators' rules, and the labels. */
export const CORE_ENGLISH: Locale = {
  code: 'en',
  messages: {
    ...FAILURE_TEXTS,
    wrong_credentials: 'Wrong username, email or password. Check them and try again.',
    already_exists: 'This already exists. Use the existing one, or change the details.',
    in_use: 'This is still in use. Remove what depends on it and try again.',
    quota_used: 'You have used up your plan or balance. Upgrade or top up to continue.',
    timeout_short: 'This took too long.',
    unknown_short: 'Something went wrong.',
    invalid_request_short: 'We could not process this request.',
    locked_short: 'This is locked at the moment.',
    too_many_requests_short: 'You have tried this too many times.',
    internal_server_error_short:
      'Something went wrong on our side. Contact support if it happens again.',
    unavailable_short: 'The service is not available at the moment.',
    wait: 'Try again {when}.',
    in_time: 'in {when}',
    in_seconds: 'in {count} {one:second|other:seconds}',
    in_minutes: 'in {count} {one:minute|other:minutes}',
    in_hours: 'in {count} {one:hour|other:hours}',
    in_days: 'in {count} {one:day|other:days}',
    more: 'And {count} more.',
    error_code: 'Reference: {correlationId}',
    labelled: '{label}: {text}',
    listed: '{first}, {last}',
    either: '{first} or {last}',
    row: 'Row {number}',
    item: 'Item {number}',
    field_taken: 'This is already in use. Choose a different one.',
    field_invalid: 'Check this field.',
  },
};

/** The other texts for a field's rule that need no parameter. */
export const FIELD_TEXTS = {
  field_required: 'Fill in this field.',
  field_email: 'Enter an email address, like name@example.com.',
  field_url: 'Enter a web address, like https://example.com.',
  field_phone: 'Check the phone number.',
  field_card: 'Check the card number.',
  field_choice: 'Choose one of the available options.',
  field_integer: 'Enter a whole number.',
  field_number: 'Enter a valid number.',
  field_date: 'Enter a real date.',
  field_time: 'Enter a time, like 14:30.',
  field_format: 'Use the correct format.',
  field_alphanumeric: 'Use only letters and numbers.',
  field_weak: 'Choose a stronger password.',
  field_mismatch: 'Enter the same value in both fields.',
  field_accepted: 'Accept this to continue.',
  field_duplicates: 'Remove the duplicates.',
  field_past: 'Enter a date in the past.',
  field_future: 'Enter a date in the future.',
  field_file_type: 'Choose a different type of file.',
};
