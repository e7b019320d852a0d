import { commonFieldOf } from '../../support/common-fields.js';
import type { UnknownObject } from '../../support/values.js';
import { membersOf, ruleOfCode, stepRule } from './codes.js';
import { confirmsAnother, contentOfName, isNameOf, isRawName, mayBeAName } from './field-name.js';
import { type FieldRule, type RuleKey, UNKNOWN_RULE } from './field-rule.js';
import { GRAMMAR } from './grammar.js';
import { type Capture, matcherOf } from './match.js';
import { isWholeSentence, soundsLikeAMachine } from './plain.js';
import { type Known, readLimits } from './read-limits.js';
import { fileTypesOf, numberOf } from './values.js';
import { unquoted } from './words.js';

/** The field that a message names. */
export interface Subject {
  /** As written: `body/items/1/qty`, `First name`. */
  name: string;
  /** Is it written as in a program, in quotes or as an identifier? */
  isRaw: boolean;
}

/** A validator's default message: it says which rule failed and its limit, and nothing else. */
export interface Stock {
  rule: FieldRule;
  /** A whole English sentence with no raw key, type name, symbol or typed value. */
  isPlain: boolean;
  /** It repeats what was typed. */
  hasValue: boolean;
  subject?: Subject;
  /** What it says of a rule that has no text of ours, without a machine's heading or the value. */
  gist?: string;
}

const NOTHING_SENT = /(?:received|was|actual):? (?:undefined|null|missing)\b/i;
const NAME_PART = /^(?:name|quoted_name|path|struct_path|member)$/;
const VALUE_PART = /^(?:value|echo|shown|anything)$/;
const RULE_PART = /^(?:rule|said_of_value|unworded)$/;
/** "The selected email is invalid" offers no options: it was typed, and matches no record. */
const TYPED_FIELD = /mail|name|phone|coupon|^code|promo/i;
/** Here "Invalid number" is about the field's format. */
const NUMBER_FIELD = /number|phone|mobile|card/i;

/** The path that a text names. `null` if its words speak of anything but its field. */
function subjectIn(captures: Capture[], field: string): Subject | null | undefined {
  let subject: Subject | undefined;
  for (const { part, text } of captures) {
    if (!NAME_PART.test(part)) continue;
    let name = unquoted(text);
    if (part === 'struct_path') name = name.slice(name.indexOf('.') + 1);
    // "body/address must have required property 'zip'"
    if (part === 'member' && subject) name = `${subject.name}/${name}`;
    const isRaw = part === 'member' || isRawName(text);
    // "Hint:" is a heading, where "age:" is a path.
    if (part === 'path' && !field && !isRaw && /^[A-Z]/.test(name) && !commonFieldOf(name))
      return null;
    if (subject && part !== 'member') {
      if (!isNameOf(name, subject.name)) return null;
    } else subject = { name, isRaw: isRaw || part === 'path' };
  }
  if (!subject) return;
  const isField = field ? isNameOf(subject.name, field) : subject.isRaw || mayBeAName(subject.name);
  return isField && /^\S*$|^[\w[\] -]*$/.test(subject.name) && /[a-z]/i.test(subject.name)
    ? subject
    : null;
}

function ruleIn(captures: Capture[], { row, text }: Capture, known: Known): FieldRule | undefined {
  const find = (name: string): Capture | undefined => captures.find(({ part }) => part === name);
  const { field } = known;
  if (row === 'own') return;
  if (row === 'limits') return readLimits(captures, text, known);
  if (row === 'code') return ruleOfCode(unquoted(find('code')?.text ?? '')) ?? unknownCode(text);

  const key = (row === 'kind' ? find('kind')?.row : row) as RuleKey;
  const limit = find('limit');
  if (limit) return stepRule(key, numberOf(limit.text));
  if (key === 'field_file_types') {
    const types = fileTypesOf(find('types')?.text ?? '');
    return types ? { key, params: { types } } : { key: 'field_file_type' };
  }
  // "File is empty" and "Cart is empty" ask for more than filling a field in.
  if (text === 'is empty' && (known.isLabelled || contentOfName(field) === 'file')) return;
  const isComparison = key === 'field_choice' || /equal|one of/.test(text);
  if (isComparison && confirmsAnother(field)) return { key: 'field_mismatch' };
  if (key === 'field_choice' && text.includes('selected') && TYPED_FIELD.test(field))
    return UNKNOWN_RULE;
  if (key === 'field_number' && /valid/.test(text) && NUMBER_FIELD.test(field)) return UNKNOWN_RULE;
  return { key };
}

const unknownCode = (text: string): FieldRule =>
  text.includes('format') ? { key: 'field_format' } : UNKNOWN_RULE;

/** The first way to read a text in which it speaks of its own field. */
function firstMatch(
  text: string,
  field: string,
): { captures: Capture[]; subject?: Subject } | undefined {
  const waysToMatch = matcherOf(GRAMMAR, text);
  for (const part of ['stock_message', 'machine_talk']) {
    for (const captures of waysToMatch(part)) {
      const subject = subjectIn(captures, field);
      if (subject !== null) return { captures, subject };
    }
  }
}

/**
 * Reads a tidied text as a stock message about `field`, which is empty for a text that is filed under
 * none. Gives `undefined` for the app's own.
 */
export function readStock(text: string, field: string, error?: UnknownObject): Stock | undefined {
  const match = firstMatch(text, field);
  const said = match?.captures.find(({ part }) => RULE_PART.test(part));
  if (!match || !said) return;
  const { captures, subject } = match;
  const rule = NOTHING_SENT.test(text)
    ? ({ key: 'field_required' } as const)
    : ruleIn(captures, said, {
        field: field || (subject?.name ?? ''),
        members: membersOf(error),
        isLabelled: !!subject && !subject.isRaw && /^[A-Z]/.test(text),
      });
  const hasValue =
    text.includes('received ') ||
    captures.some(({ part, row }) => VALUE_PART.test(part) || row === 'value');
  const isMachineTalk =
    hasValue ||
    soundsLikeAMachine(
      subject ? text.replace(subject.name, 'x').replace(/["'`]x["'`]/, 'x') : text,
    );
  const hasHeading = captures.some(({ part }) => part === 'heading' || part === 'type');
  // With no rule of ours, a text that people can read says more than "check this" would.
  if (said.row === 'own' ? !hasValue && !hasHeading : !rule && !isMachineTalk) return;
  return {
    rule: rule ?? UNKNOWN_RULE,
    isPlain: !isMachineTalk && !subject?.isRaw && isWholeSentence(text),
    hasValue,
    subject,
    gist: said.row === 'own' ? said.text : undefined,
  };
}
