import type { TextFilter } from '../../core/interpret/plain-filter.js';
import { type FieldRule, REQUIRED_RULE, UNKNOWN_RULE } from '../../core/interpret/verdict.js';
import { MAX_TEXT_LENGTH } from '../../core/support/text.js';
import { memoize } from '../../core/support/values.js';
import { type Subject, subjectIn } from './field-name.js';
import type { Content } from './limit-rule.js';
import { type Capture, captureOf, type Grammar, matchTemplates } from './match.js';
import { isWholeSentence, soundsLikeAMachine } from './plain.js';
import { readRule } from './read-rule.js';
import { DETAILS } from './templates/details.js';
import { FRAME } from './templates/frame.js';
import { LIMITS } from './templates/limits.js';
import { UNWORDED } from './templates/machine-talk.js';
import { RULES } from './templates/rules.js';
import { SLOTS } from './templates/slots.js';
import { afterTypedValue } from './typed-value.js';

/** A validator's default message: it says which rule failed and its limit, and nothing else. */
export interface ValidatorDefault {
  rule: FieldRule;
  /** A whole English sentence with no raw key, type name, symbol or typed value. */
  isPlain: boolean;
  /** It repeats what was typed. */
  hasValue: boolean;
  subject?: Subject;
  /** What it says beyond any text of ours, without its subject, a heading or the value. */
  coreText?: string;
}

/** A long value may follow a default message, but what lies past this is never needed. */
const MAX_READ_LENGTH = MAX_TEXT_LENGTH * 2;

const NOTHING_SENT = /(?:received|was|actual):? (?:undefined|null|missing)\b/i;

/** People can read a day such as 2027-03-01, and a range such as "> 17 and < 100". */
const READABLE = /\d{4}-\d\d-\d\d\b|>=? ?[\d.-]+ and <=?/g;

/** Every default message, as a whole. */
export const GRAMMAR: Grammar = {
  parts: { ...FRAME, ...LIMITS, ...RULES, ...DETAILS, unworded: UNWORDED },
  slots: SLOTS,
};

/** A tidied text, with all the ways in which it matches the templates. */
export interface MatchedText {
  text: string;
  matches: Capture[][];
  /** The typed value stood in front of it. */
  followsValue?: boolean;
}

export type MatchText = (raw: string, field: string) => MatchedText;

export function createMatcher(tidy: TextFilter['tidy']): MatchText {
  // One text may stand on thousands of fields, and how it matches depends on none of them.
  const match = memoize((raw) => {
    const text = tidy(raw.slice(0, MAX_READ_LENGTH));
    return { text, matches: matchTemplates(GRAMMAR, text) };
  });
  return (raw, field) => {
    const whole = match(raw);
    const knowsValue = whole.matches.some((captures) => captureOf(captures, 'said_of_value'));
    const rest = !knowsValue && afterTypedValue(whole.text, field);
    return rest ? { ...match(rest), followsValue: true } : whole;
  };
}

/** The first way to read a text in which it speaks of its own field. */
function firstMatch(matches: Capture[][], field: string): [Capture[], Subject?] | undefined {
  for (const captures of matches) {
    const subject = subjectIn(captures, field);
    if (subject !== null) return [captures, subject];
  }
}

/**
 * Reads a text as a default message, or gives `undefined` for the app's own.
 * @param field is empty for a text that is filed under none
 * @param error holds the text, and may tell what its limit counts
 */
export function readDefault(
  { text, matches, followsValue }: MatchedText,
  field: string,
  error?: unknown,
): ValidatorDefault | undefined {
  const [captures = [], subject] = firstMatch(matches, field) ?? [];
  const said = captureOf(captures, 'rule', 'detail', 'said_of_value', 'unworded');
  if (!said) return;
  const isLabelled = !!subject && !subject.isRaw && /^[A-Z]/.test(text);
  // Python's jsonschema opens with the list that was sent.
  const type = /^\[['\d{]/.test(text)
    ? 'list'
    : (captureOf(captures, 'type')?.row as Content | undefined);
  const isOfEachItem = text.startsWith('each value');
  const facts = { field: field || (subject?.name ?? ''), error, type, isLabelled, isOfEachItem };
  const rule = NOTHING_SENT.test(text) ? REQUIRED_RULE : readRule(captures, said, facts);
  const hasValue =
    !!followsValue ||
    !!captureOf(captures, 'value', 'values', 'assignment', 'anything', 'sent') ||
    /received:? |\(was /i.test(text);
  // The label will take the place of a raw name, so that is no reason to lose what a text says.
  const rest = text.replace(captureOf(captures, 'name')?.text ?? '', '');
  const isOwn = said.row === 'own';

  // With no rule of ours, a text that people can read says more than "check this" would.
  const isFitAsItIs = isOwn
    ? !type && !captureOf(captures, 'heading')
    : !rule && !soundsLikeAMachine(rest.replace(READABLE, ''));
  if (isFitAsItIs && !hasValue) return;
  // "Date should be in the past" calls its field by a type. People do speak of "the file".
  const isMachineTalk = hasValue || subject?.isRaw || (type && type !== 'file');
  const isPlain = !isMachineTalk && isWholeSentence(text) && !soundsLikeAMachine(rest);
  const saysMore = isOwn || (!isPlain && captureOf(captures, 'characters'));
  // A capture ends with its last word, and so before a closing bracket.
  const coreText = saysMore ? said.text.replace(/\([^()]*$/, '$&)') : undefined;
  return { rule: rule ?? UNKNOWN_RULE, isPlain, hasValue, subject, coreText };
}
