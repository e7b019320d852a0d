import type { RuleKey } from '../field-rule.js';
import type { Grammar, Table } from '../match.js';

/** What validators say of rules that have no text of ours. Tried only where no rule matches. */
const unworded: Table<RuleKey | 'own'> = {
  // Clear enough, once a machine's heading or the typed value is cut off.
  own: [
    'must start|end with {quoted}',
    'must include {quoted}',
    'is too short|long',
    'should have no more than {number} digits {rest}',
  ],
  field_invalid: [
    '{must_be}|{is_not} a|an? valid? {programmers_type}',
    '{must_be} {comparator} {moment}|{reference}',
    '{must} be true or false',
    '{must} be equal to constant|{value}',
    '{must} match a|exactly one? schema {rest}',
    'must not have additional properties',
    'contains an invalid|excluded value',
    'expected {up_to_the_value}',
    'expected a {word} of? items? but got {rest}',
    'expected union value',
    'numeric value out of bounds {rest}',
    'unknown|unexpected field|property',
    'the json value could not be converted {rest}',
    'the value {value} is not valid for {name}',
    'invalid {word} {word}? expected {up_to_the_value}',
    'invalid {word}? {word}? received {shown}',
    'input should be a valid {rest}',
    'extra inputs|fields are? not permitted',
    'unrecognized key|keys {rest}',
    'is invalid {value}',
    'with value {value} {rest}',
    'cast to {word} failed for value {anything} at path {quoted_name}',
    'validator failed for path {quoted_name} with value {anything}',
  ],
};

export const MACHINE_TALK: Grammar['parts'] = {
  unworded,
  programmers_type: [
    'string|boolean|array|object|dictionary|list|null value|string?',
    'of type {rest}',
  ],
};
