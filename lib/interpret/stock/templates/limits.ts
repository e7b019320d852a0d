import type { Side } from '../limit-rule.js';
import type { Grammar, Table } from '../match.js';

/** The comparisons that a text demands. */
const comparator: Table<Side> = {
  min: ['at least', '>=', '{more} than? or equal to?', 'equal to or {more} than', 'on or after'],
  max: ['at most', '<=', '{less} than? or equal to?', 'equal to or {less} than', 'on or before'],
  above: ['>', '{more} than', 'above|over|after'],
  below: ['<', '{less} than', 'below|under|before'],
};

/** The comparisons that a text forbids or complains of, by the limit that they pass. */
const passing: Table<Side> = {
  min: ['{less} than', 'below|under|before'],
  max: ['{more} than', 'above|over|after'],
  above: ['{less} than or equal to'],
  below: ['{more} than or equal to'],
};

const or_beyond: Table<Side> = { min: ['or {more}'], max: ['or {less}'] };

const extreme: Table<Side> = { min: ['minimum|minimal|min'], max: ['maximum|maximal|max'] };

const exceed: Table<Side> = { max: ['exceed|exceeds'] };

/** Each of these is a limit of zero. */
const sign: Table<Side> = {
  min: ['either? positive or zero', 'non-negative'],
  max: ['either? negative or zero'],
  above: ['a? positive number?'],
  below: ['a? negative number?'],
};

const negative: Table<Side> = { min: ['negative'] };

const exactly: Table<Side> = { exact: ['exactly', 'equal to'] };

/** Limits on a value, a length, a count, a date or a size. */
export const LIMITS: Grammar['parts'] = {
  limits: [
    '{measure}? {must_be}|{must_have} {bounds}',
    '{measure}? {must_not} be|{have} {passing} {amount}',
    '{measure}? {must_not} {exceed} {amount}',
    '{must_be} {sign}',
    '{must_not} be {negative}',
    '{must_be} a date|number {bounds}',
    '{extreme} allowed date for {name} is {limit}',
    'validation failed current file size is {number} expected {measure} is {bound}',
    '{must_be} {type}? with? a? {measure} to? be? {bounds}',
    '{must} be a string with {size}',
    '{must} be a string or array type with {size}',
    '{must} be a string with {size} and {size}',
    '{must} have {size}',
    'you must select {bounds}',
    'invalid {measure}|graphemes expected {bounds}',
    'is|{have}|contains {passing} {stated}? {amount}',
    '{exceed} {stated}? {amount}',
    '{passing} {size}',
    'does not meet {size}',
    '{size}',
    'is? too short|long {extreme} is? {limit} {unit}',
    'is too short|long it {must_have} {bounds}',
    'is the wrong length should be {amount}',
    'is too large {amount}? allowed {size}',
  ],
  bounds: [
    '{bound}',
    '{bound} and {bound}',
    'between|from|within {limit} inclusive? and|to|- {amount} inclusive?',
    'in {span}',
    '{exactly}? {amount}',
  ],
  bound: [
    'strictly|at? {comparator} {measure}? {amount}',
    'no|not {passing} {amount}',
    '{amount} {or_beyond}',
    'a|at? {extreme} of? {amount}',
  ],
  /** "the minimum allowed length" */
  stated: ['the? minimum|maximum allowed? {measure}|value? of?'],
  size: ['a? {extreme} {measure}|value of|is? {amount}'],
  amount: ['{limit} {unit}?'],
  limit: ['{number}|{date}'],
  measure: ['length|size'],
  unit: {
    characters: ['character|characters|chars s? long?', 'character|characters in length'],
    items: ['item|items|element|elements s?', 'choice|choices|properties'],
    // pydantic counts a secret's characters so too.
    either: ['item|items after validation'],
    bytes: ['bytes', 'bytes in size'],
    kB: ['kb'],
    MB: ['mb'],
    KiB: ['kilobytes|kib'],
    MiB: ['mib'],
  },
  more: ['greater|more|larger|bigger|higher|longer|later|after'],
  less: ['less|fewer|smaller|lower|shorter|earlier|before'],
  comparator,
  passing,
  or_beyond,
  extreme,
  exceed,
  sign,
  negative,
  exactly,
};
