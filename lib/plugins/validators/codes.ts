import { type FieldRule, REQUIRED_RULE } from '../../core/interpret/verdict.js';
import type { RuleKey } from '../../core/message/text-keys.js';
import type { Issue } from '../../core/read/body.js';
import { nameOfField } from '../../core/support/field-path.js';
import { isToken, MAX_TEXT_LENGTH, toWords } from '../../core/support/text.js';
import { asString, isString } from '../../core/support/values.js';
import { FALSE_FRIENDS, LIMIT_CODES, RULE_CODES } from './code-table.js';
import { contentOf, holdersOf, memberIn, memberOf } from './error-members.js';
import { confirmsAnother, contentOfName } from './field-name.js';
import { type Content, limitRule, type Side, sideRule, stepRule } from './limit-rule.js';
import { dateOf, numberOf } from './values.js';

/** What validators put around the name of a rule. */
const AROUND_A_NAME = [
  /^(?:(?:validation|\w+_error|any|\w*str|string|number|date|array|list)\.(?!base))+/, // value_error.str.regex
  /^is(?=[A-Z])/, // isEmail
  /^invalid/, // invalid_date
  /^string_/, // string_too_short
  /\.base$/, // number.base
  /_(?:parsing|from_\w+)$/, // int_parsing, int_from_float
  /[_-]/, // min_length
];
const NOT_OF_THE_NAME = new RegExp(AROUND_A_NAME.map(({ source }) => source).join('|'), 'g');

/** Where an error names the rule that failed, most specific first. */
const RULE_MEMBERS = 'format validation code error keyword rule tag type kind'.split(' ');
const LIMIT_MEMBERS =
  'limit limit_value count requirement param divisor multipleOf multiple_of'.split(' ');
const LOWER_LIMIT_MEMBERS = 'min minimum min_length minlength ge gt'.split(' ');
const UPPER_LIMIT_MEMBERS = 'max maximum max_length maxlength le lt'.split(' ');

const asNumber = (limit: unknown): number =>
  typeof limit === 'number' ? limit : numberOf(asString(limit));

function limitRuleOfCode(
  counts: string,
  sideOfCode: Side,
  error: unknown,
  field: string,
): FieldRule | undefined {
  const isLower = sideOfCode === 'min' || sideOfCode === 'above';
  const limit = memberOf(
    error,
    ...(isLower ? LOWER_LIMIT_MEMBERS : UPPER_LIMIT_MEMBERS),
    ...LIMIT_MEMBERS,
  );
  let side = sideOfCode;
  if (memberOf(error, 'inclusive') === false) side = isLower ? 'above' : 'below';
  if (memberOf(error, 'exact') === true) side = 'exact';

  const date = dateOf(asString(limit));
  if (date) return limitRule([{ side, limit: date }], 'date');
  // A name tells a password from an age, but is too little to give a limit its unit.
  const held = contentOf(error) ?? (limit === undefined ? contentOfName(field) : undefined);
  let content = counts === 'any' ? held : (counts as Content);
  if (counts === 'length') {
    // A list is "too short" as well. Rails gives its `count` for either, and the name decides.
    const isList = (held ?? contentOfName(field)) === 'list';
    content = !isList ? 'text' : memberOf(error, 'count') ? 'list' : held;
  }
  if (limit !== undefined) return limitRule([{ side, limit: asNumber(limit) }], content);
  return side === 'exact' || (held && held !== content) ? undefined : sideRule(isLower, content);
}

/** The rule that one code stands for. It is `null` if the code is known but no built-in text fits. */
export function ruleOfCode(
  code: string,
  error?: unknown,
  field = '',
): FieldRule | null | undefined {
  if (FALSE_FRIENDS.includes(code)) return null;
  const name = code.replace(NOT_OF_THE_NAME, '').toLowerCase();
  const rowIn = (table: object): string | undefined =>
    Object.entries(table).find(([, codes]) => ` ${codes} `.includes(` ${name} `))?.[0];

  const key = rowIn(RULE_CODES) as RuleKey | undefined;
  if (key === 'field_multiple' || key === 'field_decimals')
    return stepRule(key, asNumber(memberOf(error, ...LIMIT_MEMBERS))) ?? null;
  // Laravel's rule takes the letters of any script.
  if (key === 'field_alphanumeric' && !code.endsWith('alpha_num'))
    return { key, detail: 'latin_alphanumeric' };
  // What must be unique in a list is its items: `array.unique`, or Go's `unique` on a slice.
  if (name === 'unique' && (contentOf(error) ?? contentOfName(field)) === 'list')
    return { key: 'field_duplicates' };
  // Joi and Yup compare two fields by a choice of one.
  if (key === 'field_choice' && confirmsAnother(field)) return { key: 'field_mismatch' };
  if (key) return { key };
  for (const [counts, sides] of Object.entries(LIMIT_CODES)) {
    const side = rowIn(sides) as Side | undefined;
    if (side) return limitRuleOfCode(counts, side, error, field) ?? null;
  }
}

/** With other rules, a field's name changes the sense: `password_mismatch` may be a wrong password. */
const SAFE_BESIDE_A_NAME = /required|taken|length|text_/;

/** The rule of a code that holds its field's name, such as `EMAIL_REQUIRED` or `field_too_long`. */
function ruleOfNamedCode(code: string, error: unknown, field: string): FieldRule | undefined {
  const rest = ` ${toWords(code)} `
    .replace(` ${nameOfField(field)} `, ' ')
    .replace(/^ (?:field|value) /, '');
  const rule = ruleOfCode(rest.replace(/ /g, ''), error, field);
  return rule && SAFE_BESIDE_A_NAME.test(rule.detail ?? rule.key) ? rule : undefined;
}

/** Reads the rule from an error's codes and parameters. Its text may be a code too. */
export function ruleOfError({ error, text, field, codes = [] }: Issue): FieldRule | undefined {
  const holders = holdersOf(error);
  const named = RULE_MEMBERS.map((key) => memberIn(holders, key));
  if (named.some((code, at) => FALSE_FRIENDS.includes(`${RULE_MEMBERS[at]}:${asString(code)}`)))
    return;
  // Only Zod's `expected` is a type. That of other validators is a value, or another field's name.
  const expected = memberIn(holders, 'code') === 'invalid_type' && memberIn(holders, 'expected');
  if (expected === 'null' || expected === 'undefined') return;
  // Zod has no code for a missing value, and calls it `undefined` in every language.
  if (expected !== false) {
    const received = asString(memberIn(holders, 'received')) + text.slice(0, MAX_TEXT_LENGTH);
    if (received.includes('undefined')) return REQUIRED_RULE;
  }
  for (const code of [text, ...named, expected, ...codes]) {
    if (!isString(code) || code.length >= MAX_TEXT_LENGTH || !isToken(code)) continue;
    const rule = ruleOfCode(code, error, field);
    if (rule !== undefined) return rule ?? undefined;
    const ofNamed = ruleOfNamedCode(code, error, field);
    if (ofNamed) return ofNamed;
  }
}

const ZOD_CODE = /^(?:too_(?:small|big)|invalid_(?:type|value))$/;
/** Zod's other languages keep its heading, its signs and the names of its types. */
const TRANSLATED_DEFAULT = /^[^:：]*[:：].*(?:[<>]=?\d|"\|"|\b(?:string|array|undefined)\b)/;
const ENGLISH = /\b(?:must|the|you)\b/i;

/** Is this a validator's default message, in a language that no template has? */
export const isTranslatedDefault = (text: string, error: unknown): boolean =>
  ZOD_CODE.test(asString(memberOf(error, 'code'))) &&
  TRANSLATED_DEFAULT.test(text) &&
  !ENGLISH.test(text);
