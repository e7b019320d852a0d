import type { DetailKey } from '../../../core/message/text-keys.js';
import type { Grammar, Table } from '../match.js';

/** Apps write "Code must be 6 digits" too, so Laravel's template has its subject. */
const detail: Table<DetailKey> = {
  text_too_short: ['is too short', '{name} too short'],
  text_too_long: ['is too long', '{name} too long'],
  digits_exact: ['the {name} field? must be {limit} digits'],
  digits_max: [
    '{allows} {limit} digit|digits in? total?',
    'must not have more than {limit} digits',
  ],
  digits_whole: ['{allows} {limit} digit|digits before the decimal point'],
  digits_split: [
    'numeric value out of bounds < {whole_digits} digits > < {limit} digits > expected',
  ],
  date_not_past: [
    'must be a date after {or_same} {now}',
    'must be greater than {or_same} {now}',
    'must be a date in the present or in the future',
  ],
  date_not_future: [
    'must be a date before {or_same} {now}',
    'must be less than {or_same} {now}',
    'must be a date in the past or in the present',
  ],
  date_years_ago: [
    'must be a date before {or_same}? {years_back} year|years',
    'must be a date before {or_same}? {limit} year|years ago',
  ],
  date_after_field: ['must be a date after {date_field}', 'must be greater than {date_reference}'],
  date_from_field: [
    'must be a date after {or_same} {date_field}',
    'must be greater than {or_same} {date_reference}',
  ],
  date_before_field: ['must be a date before {date_field}', 'must be less than {date_reference}'],
  date_until_field: [
    'must be a date before {or_same} {date_field}',
    'must be less than {or_same} {date_reference}',
  ],
  differs_from_field: ['and {other_field} field? must be different'],
};

/** What validators demand beyond the rules: digits, and comparisons with today or another field. */
export const DETAILS: Grammar['parts'] = {
  detail,
  allows: ['{must} have no more than', 'ensure that there are no more than'],
  or_same: ['or equal|same to|as'],
};
