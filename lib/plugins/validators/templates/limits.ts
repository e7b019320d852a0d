import type { Side } from '../limit-rule.js';
import type { Grammar, Table } from '../match.js';

/** The comparisons that a text demands. */
const comparator: Table<Side> = {
  min: ['at least', '>=', '{more} than? or equal to?', 'on|equal to? or {more} than?'],
  max: ['at most', '<=', '{less} than? or equal to?', 'on|equal to? or {less} than?'],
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
  min: ['either? positive or zero', 'non-negative', 'not be negative'],
  max: ['either? negative or zero', 'non-positive'],
  above: ['a? positive number?'],
  below: ['a? negative number?'],
};

/** Limits on a value, a length, a count, a date or a size. */
export const LIMITS: Grammar['parts'] = {
  limits: [
    '{measure}? {must_be}|{must_have} {bounds}',
    'the {measure} {must_be} {bounds}',
    '{measure}? {must_not} be|{have} {passing} {amount}',
    '{measure}? {must_not} {exceed} {amount}',
    '{must_be}|{must} {sign}',
    '{must_be} a date|number|value {bounds}',
    'is not {range}',
    // From an app, "is not less than 8" may be a demand. Laminas's subject makes it a complaint.
    'the input is not {comparator} than? {amount}',
    '{extreme} allowed date for {name} is {limit}',
    'validation failed current {type} size is {number} expected {measure} is {bound}',
    '{must_be}|{must_have} {type}? {measure} to? be? {bounds}',
    '{must} be a {type} with {size} and? {size}?',
    '{must} be a string or array|collection type with {size} and? {size}?',
    'you must select {bounds}',
    'invalid {measure}|{unit} expected {bounds}',
    'expected a {type} with a {measure} {bounds}',
    'is|was|{have}|contains {passing} {stated}? {amount}',
    '{exceed} {stated}? {amount}',
    '{passing} the? {size}',
    '{must_have}? {size}',
    'does not meet {size}',
    // Payload allows the limit itself.
    '{must_be} shorter|longer than the {size}',
    'is? too short|long {extreme} is? {limit} {unit}|{bytes}',
    'is too short|long it {must_have} {bounds}',
    'is the wrong length should be {amount}',
    'is too large {amount}? allowed {size}',
  ],
  bounds: [
    '{bound}',
    '{bound} and {bound}',
    '{range}',
    'in {span}',
    'between? {dashed_span} {unit}',
    'exactly? equal? to? {measure}? {amount}',
  ],
  range: [
    'between|from|within {limit} inclusive? and|to|- {amount} inclusive|inclusively?',
    'in|within the? range of? {limit} to {amount}',
  ],
  bound: [
    'at? {comparator} {measure}? {amount}',
    'no|not {passing} {amount}',
    '{amount} {or_beyond}',
    'a|at? {extreme} of? {amount}',
  ],
  /** "the minimum allowed length" */
  stated: ['the? configured? minimum|maximum|min|max allowed? {measure}|value? of?'],
  size: ['a? {extreme} {measure}|value of|is? {amount}'],
  amount: ['{limit} {unit}|{bytes}?'],
  limit: ['{number}|{date}'],
  measure: ['length|size'],
  unit: {
    text: ['character|characters|chars s? in? long|length?', 'graphemes'],
    list: ['item|items|element|elements s?', 'choice|choices|properties'],
    // pydantic counts a secret's characters so too.
    either: ['item|items after validation'],
  },
  /** By the number of bytes in one. */
  bytes: {
    1: ['bytes in? size?'],
    1000: ['kb'],
    1024: ['kilobytes|kib'],
    1000000: ['mb'],
    1048576: ['mib'],
  },
  more: ['greater|more|larger|higher|longer|later|after'],
  less: ['less|fewer|smaller|lower|shorter|earlier|before'],
  comparator,
  passing,
  or_beyond,
  extreme,
  exceed,
  sign,
};
