import {
  asObject,
  asString,
  attempt,
  isList,
  isString,
  ownValue,
  peek,
  type UnknownObject,
} from '../../support/values.js';
import type { FieldRule, RuleKey } from './field-rule.js';
import { type Content, limitRule, type Side } from './limit-rule.js';
import { dateOf, numberOf } from './values.js';

/** Validators' codes, in lower case and without `_` or `-`. */
export const RULE_CODES: Partial<Record<RuleKey, string>> = {
  field_required:
    'required missing missingfield blank empty null notblank notempty notnull nonempty presence defined optionality',
  field_email: 'email',
  field_url: 'url uri urlparsing urlscheme',
  field_phone: 'phone phonenumber e164',
  field_card: 'creditcard',
  field_choice: 'enum enumvalue choice inclusion in only oneof picklist literalerror doesnotexist',
  field_integer: 'int integer notaninteger intparsing intfromfloat',
  field_number: 'number numeric float notanumber floatparsing decimalparsing',
  field_date: 'date datetime isodate datestring datefromdatetimeparsing',
  field_time: 'time',
  field_format: 'format pattern regex regexp matches stringpatternmismatch uuid',
  field_alphanumeric: 'alphanum alphanumeric',
  field_weak: 'strongpassword passwordtoocommon',
  field_taken: 'taken unique notunique recordnotunique uniqueness duplicate alreadyexists',
  field_mismatch: 'confirmation confirmed mismatch same sameas eqfield',
  field_accepted: 'accepted asserttrue',
  field_duplicates: 'distinct uniqueitems arrayunique',
  field_past: 'past datepast',
  field_future: 'future datefuture',
  field_file_type: 'mimes mimetype image',
  field_multiple: 'multiple multipleof notmultipleof',
  field_decimals: 'precision decimalmaxplaces',
};

/** The codes of limits. Those under `any` leave open what the limit counts. */
export const LIMIT_CODES: Partial<
  Record<Content | 'length' | 'any', Partial<Record<Side, string>>>
> = {
  any: {
    min: 'min toosmall gte ge notge',
    max: 'max toobig lte le notle',
    above: 'gt notgt greater',
    below: 'lt notlt less',
  },
  number: {
    min: 'minimum minvalue greaterthanequal greaterthanorequalto',
    max: 'maximum maxvalue lessthanequal lessthanorequalto',
    above: 'exclusiveminimum greaterthan',
    below: 'exclusivemaximum lessthan',
  },
  length: { min: 'minlength tooshort stringtooshort', max: 'maxlength toolong stringtoolong' },
  list: { min: 'minitems', max: 'maxitems' },
};

/** What surrounds the name of a rule: `string.pattern.base`, `value_error.str.regex`, `isEmail` */
const PREFIX =
  /^(?:(?:validation|(?:value|type)_error|any|any_str|str|string|number|date|array|list)\.(?!base))+|^is(?=[A-Z])|^invalid_?/;
const SUFFIX = /\.base$/;

/** Where an error names the rule that failed, most specific first. */
const RULE_MEMBERS = [
  'format',
  'validation',
  'code',
  'error',
  'keyword',
  'rule',
  'tag',
  'type',
  'kind',
  'expected',
];
const PARAMETER_HOLDERS = ['params', 'ctx', 'context', 'meta', 'properties'];
const LIMIT_MEMBERS =
  /^(?:limit(?:_value)?|count|requirement|param|divisor|multiple_?of|decimal_places)$/i;
const LOWER_LIMIT_MEMBERS = /^(?:min(?:imum|_?length)?|g[et])$/i;
const UPPER_LIMIT_MEMBERS = /^(?:max(?:imum|_?length)?|l[et])$/i;

const CONTENT_OF_TYPE: Record<string, Content> = {
  string: 'text',
  array: 'list',
  list: 'list',
  set: 'list',
  number: 'number',
  int: 'number',
  date: 'date',
  file: 'file',
};

/** An error's members and its parameters, in one object. */
export const membersOf = (error: UnknownObject | undefined): UnknownObject =>
  attempt(
    () =>
      Object.assign(
        {},
        ...PARAMETER_HOLDERS.map((holder) => asObject(error?.[holder])),
        error,
      ) as UnknownObject,
  ) ?? {};

const valueSent = (members: UnknownObject): unknown =>
  members.rejectedValue ?? members.input ?? members.value;

/** How many items were sent, if the error tells. */
export function countSent(members: UnknownObject): number | undefined {
  const value = valueSent(members);
  return isList(value) ? value.length : undefined;
}

/** What the field holds, by the type that the error names or else by the value that was sent. */
export function contentOf(members: UnknownObject): Content | undefined {
  const [type = ''] = asString(members.origin ?? members.type).split('.', 1);
  const named = ownValue(CONTENT_OF_TYPE, type);
  if (named) return named;
  const value = valueSent(members);
  if (isList(value)) return 'list';
  if (typeof value === 'number') return 'number';
  // A number or a date may have been sent as a string.
  return isString(value) && /^[a-z]/i.test(value) ? 'text' : undefined;
}

function limitIn(members: UnknownObject, side?: Side): unknown {
  const ofSide = side === 'min' || side === 'above' ? LOWER_LIMIT_MEMBERS : UPPER_LIMIT_MEMBERS;
  const keys = Object.keys(members);
  const key =
    keys.find((name) => ofSide.test(name)) ?? keys.find((name) => LIMIT_MEMBERS.test(name));
  return members[key ?? ''];
}

function limitRuleOfCode(
  counts: string,
  side: Side,
  members: UnknownObject,
): FieldRule | undefined {
  const stated = limitIn(members, side);
  const date = dateOf(asString(stated));
  const held = contentOf(members);
  let content = counts === 'any' ? held : (counts as Content);
  if (counts === 'length') content = held === 'list' ? held : 'text';
  if (members.inclusive === false || members.exclusive === true)
    side = side === 'min' ? 'above' : 'below';
  if (members.exact === true) side = 'exact';
  const limit = typeof stated === 'number' ? stated : numberOf(asString(stated));
  return limitRule([{ side, limit: date ? Date.parse(date) : limit }], date ? 'date' : content);
}

/** The rule that one code stands for. `null` if it is a known code whose limit is not told. */
export function ruleOfCode(
  code: string,
  members: UnknownObject = {},
): FieldRule | null | undefined {
  const name = code.replace(PREFIX, '').replace(SUFFIX, '').replace(/[_-]/g, '').toLowerCase();
  const isAmong = ([, codes]: [string, string]): boolean => ` ${codes} `.includes(` ${name} `);
  const key = Object.entries(RULE_CODES).find(isAmong)?.[0] as RuleKey | undefined;
  if (key === 'field_multiple' || key === 'field_decimals') {
    const limit = limitIn(members);
    return typeof limit === 'number' ? (stepRule(key, limit) ?? null) : null;
  }
  if (key) return { key };
  for (const [counts, sides] of Object.entries(LIMIT_CODES)) {
    const side = Object.entries(sides).find(isAmong)?.[0] as Side | undefined;
    if (side) return limitRuleOfCode(counts, side, members) ?? null;
  }
}

/** The rule of a multiple, or of a number of decimal places. */
export function stepRule(key: RuleKey, limit: number): FieldRule | undefined {
  if (key === 'field_decimals' && limit === 0) return { key: 'field_integer' };
  return limit > 0 ? { key, params: { limit } } : undefined;
}

/** Reads the rule from an error's codes and parameters. `code` is a text that is only a code. */
export function ruleOfError(error: UnknownObject | undefined, code = ''): FieldRule | undefined {
  const members = membersOf(error);
  if (members.received === 'undefined') return { key: 'field_required' };
  for (const name of [code, ...RULE_MEMBERS.map((key) => members[key])]) {
    const rule = isString(name) && !/\s/.test(name) ? ruleOfCode(name, members) : undefined;
    if (rule !== undefined) return rule ?? undefined;
  }
}

/** Zod's other languages keep its heading, its signs and the names of its types. */
const TRANSLATED_DEFAULT = /[:：].*(?:[<>]=?\d|"\|"|\b(?:string|array|undefined)\b)/;
const ZOD_CODE = /^(?:too_(?:small|big)|invalid_(?:type|value))$/;

/** Is this a validator's default message, in a language that no template has? */
export const isTranslatedDefault = (text: string, error: UnknownObject | undefined): boolean =>
  ZOD_CODE.test(asString(peek(error, 'code'))) && TRANSLATED_DEFAULT.test(text);
