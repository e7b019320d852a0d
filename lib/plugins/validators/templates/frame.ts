import type { Grammar } from '../match.js';

/** What stands around a rule: a heading, the subject, and the value that was sent. */
export const FRAME: Grammar['parts'] = {
  whole: ['{value}|{values} {said_of_value}', '{opening}? {rule}|{detail}|{unworded} {ending}?'],
  opening: ['{heading} {subject}?', '{subject}'],
  heading: [
    'invalid {type}|input|option|type|value|enum|literal|discriminator value?',
    'too small|big',
    'validation failed for field {quoted_name}',
    'invalid? {path}',
    'invalid {quoted_name} ·',
    'error',
  ],
  subject: [
    'the|this|a? provided|supplied|repeated? value|input|field',
    'the? value {value}',
    'the value you selected',
    'the {measure} of {name}',
    '{measure} of value',
    'each value in {name}',
    'the|this? {name} field? value?',
    'the? field|path|property|parameter {name} {value}|{echo}?',
    'the|this? {type} input?',
    'value {value} for field {quoted_name} in {word} {quoted}',
  ],
  /** Mongoose puts the value after the field. */
  echo: ['{value} length {number}', '{moment}'],
  type: {
    text: ['string|url'],
    list: ['array|list|set|collection|tuple|selection|dictionary|object'],
    number: ['number|int|integer|bigint|decimal'],
    date: ['date timestamp?'],
    file: ['file|data'],
  },
  ending: [
    '{sent}',
    'it has {number}',
    'but it was not defined',
    'at {quoted_name}',
    'in field {quoted_name}',
    'see the api {rest}',
    'for? dictionary? value? @ {data_path}',
  ],
  sent: [
    'but? received|got|actual {shown}',
    'but received one with a length|size of {number}',
    'was {shown}',
    'you entered {number} characters?',
    'not {number}',
  ],

  must: ['must|should', 'has|have|needs to', 'is? expected {type}? to'],
  must_not: ['must|should|may|can not', "cannot|can't", 'is not allowed to'],
  must_be: [
    '{must} be',
    'ensure this value|field is',
    'please? enter|provide',
    'expected',
    'expected a|an {type} of?',
  ],
  must_have: ['{must} {have}', 'ensure this value|field {have}'],
  have: ['have|has|contain'],
  is_not: ['is|was? not', 'this is not', 'does not appear to be'],
};
