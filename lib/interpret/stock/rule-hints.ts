import { asObject, attempt, type UnknownObject, isList, isString } from '../../support/values.js';
import type { FieldRule, RuleContext } from './field-rule.js';
import { ruleOf } from './rules.js';
import { isValidationWord } from './vocabulary.js';
import { nameOfField, toWords } from '../../support/text.js';

/** Where an error names the rule that failed, or the type that it applies to. */
const RULE_MEMBERS = [
  'code',
  'error',
  'keyword',
  'type',
  'kind',
  'rule',
  'tag',
  'validation',
  'format',
  'origin',
  'expected',
];
const PARAMETER_HOLDERS = ['params', 'ctx', 'context', 'meta'];
const LIMIT_MEMBER =
  /^(?:m(?:in|ax)(?:imum|_?length)?|limit(?:_value)?|count|requirement|[gl][et])$/;
/** Words that tell no rule in a code: `value_error.any_str.min_length`, `BASE_TYPE_REQUIRED` */
const FILLER = /\b(?:validation|not (?=[gl][et]\b)|from float)/g;

/** What the error says of the value that was sent. */
export function valueHints(error: UnknownObject | undefined): Partial<RuleContext> {
  if (!error) return {};
  return (
    attempt(() => {
      const value =
        error.rejectedValue ?? error.input ?? error.value ?? asObject(error.params).value;
      if (isList(value)) return { isList: true, length: value.length };
      return isString(value) ? { isList: false } : {};
    }) ?? {}
  );
}

/** An error's members and its parameters, in one object. */
const withParameters = (error: UnknownObject): UnknownObject =>
  Object.assign(
    {},
    ...PARAMETER_HOLDERS.map((holder) => asObject(error[holder])),
    error,
  ) as UnknownObject;

/** Reads the rule from an error's codes and parameters, by the same cues as from a sentence. */
export function ruleFromCodes(
  error: UnknownObject | undefined,
  field: string,
  code = '',
): FieldRule | undefined {
  const members = attempt(() => withParameters(asObject(error))) ?? {};
  const names = [code, ...RULE_MEMBERS.map((key) => members[key])]
    .filter(isString)
    .map((name) => toWords(name.slice(0, 99)).replace(FILLER, '').trim())
    .filter((words) => words.split(/ +/).every(isValidationWord))
    .join(' ');
  if (!names) return;

  const context = { name: nameOfField(field), ...valueHints(error) };
  const limits = Object.entries(members)
    .filter(([key, value]) => LIMIT_MEMBER.test(key) && Number.isFinite(value))
    .map(([key, value]) => `${toWords(key)} ${String(value)}`);
  if (!limits.length) return ruleOf(names, context);
  const strictness = members.inclusive === false ? 'exclusive' : '';
  // `min` alone bounds the length of a text or a list, and the value of a number.
  const unit = context.isList !== undefined && /^m(?:in|ax)$/.test(names) ? 'length' : '';
  return ruleOf(`${names} ${unit} ${strictness} ${limits.join(' ')}`, context);
}
