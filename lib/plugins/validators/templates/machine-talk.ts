import type { RuleKey } from '../../../core/message/text-keys.js';
import type { Table } from '../match.js';

/** What validators say of rules that have no text of ours. They count only where no rule matches. */
export const UNWORDED: Table<RuleKey | 'own'> = {
  // Clear enough, once a machine's heading or the typed value is cut off.
  own: ['must start|end with {quoted}', 'must include {quoted}'],
  field_format: [
    'this? value is not|neither a valid {rest}',
    'path {quoted_name} is invalid {anything}',
  ],
  field_invalid: [
    '{must_be} of type {rest}',
    '{must_be} {comparator} {moment}|{reference}',
    '{must} be true or false',
    '{must} be equal to constant|{value}',
    '{must} match a|exactly one? schema {rest}',
    'must not have additional|unevaluated properties',
    'contains an? invalid|excluded value',
    'expected {anything} but received|got type? {shown}',
    'expected union value',
    'expected all values to match',
    'must not be valid',
    'must contain at least {number} valid item s?',
    '{number} was expected',
    'does not contain {number} required value s',
    'should have timezone info',
    'should not? be identical to {word} {value}',
    'does not exactly match expected constant {rest}',
    'unknown|unexpected field|property',
    'this field was not expected',
    'the json value {rest}',
    'the supplied? value {value}? is not? valid|invalid for {name}',
    'invalid value provided for {name} field',
    'the specified condition {anything} for {quoted_name}',
    '{word} type expected',
    'invalid|incorrect {word} {word}? expected {anything} received {shown}',
    'invalid {word}? {word}? received {shown}',
    'input should be a valid {rest}',
    'extra inputs|fields are? not permitted',
    'unrecognized key|keys {rest}',
    'validator failed for path {quoted_name} with value {anything}',
  ],
};
