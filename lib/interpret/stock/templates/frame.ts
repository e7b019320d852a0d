import type { Grammar } from '../match.js';

/** What stands around a rule: a heading, the subject, and the value that was sent. */
export const FRAME: Grammar['parts'] = {
  stock_message: ['{value} {said_of_value}', '{opening}? {rule} {ending}?'],
  machine_talk: ['{opening}? {unworded} {ending}?'],
  opening: ['{heading} {subject}?', '{subject}'],
  heading: [
    'invalid {type}|input|option|type|value',
    'too small|big',
    'validation failed for field {quoted_name}',
    'invalid? {path}',
    'at path {name} --',
  ],
  subject: [
    'the|this? provided? value|input|field|selection',
    'the {measure} of {name}',
    'each value in {name}',
    'the|this|your? {name} field|value?',
    'the? field|path|property|parameter {name} {value}|{echo}?',
    'the|this? {type} input?',
    'value {value} for field {quoted_name} in collection {quoted}',
  ],
  /** Mongoose puts the value after the field. */
  echo: ['{value} length {number}', '{moment}'],
  type: {
    text: ['string|url'],
    list: ['array|list|set|collection|tuple'],
    number: ['number|int|integer|bigint|decimal'],
    date: ['date timestamp?'],
    file: ['file|data'],
  },
  ending: ['{sent}', 'it has {number}', 'at {quoted_name}', 'in|for field {quoted_name}'],
  sent: [
    'but? received|got|was|actual {shown}',
    'you entered {number} characters?',
    'not {number}',
  ],

  must: ['must|should', 'has|have|needs to'],
  must_not: ['must|should|may|can not', "cannot|can't", 'is not allowed to'],
  must_be: [
    '{must} be',
    'ensure this value|field is',
    'please? enter|provide',
    'expected',
    'expected {type} to be',
    'expected a|an {type} of?',
  ],
  must_have: ['{must} {have}', 'ensure this value|field {have}', 'expected {type} to {have}'],
  have: ['have|has|contain'],
  is_not: ['is? not', 'this is not'],
};
