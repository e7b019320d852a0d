import { MAX_TEXT_LENGTH } from '../../support/text.js';
import { tidy } from '../filter/tidy.js';
import { type FieldRule, REQUIRED_RULE, UNKNOWN_RULE } from './field-rule.js';
import { type Capture, captureOf, type Matcher, matcherOf } from './match.js';
import { isWholeSentence, soundsLikeAMachine } from './plain.js';
import { readRule } from './read-rule.js';
import { type Subject, subjectIn } from './subject.js';
import { GRAMMAR } from './templates/grammar.js';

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

/** A long value may follow a stock message, but what lies past this is never needed. */
const MAX_READ_LENGTH = MAX_TEXT_LENGTH * 2;

const NOTHING_SENT = /(?:received|was|actual):? (?:undefined|null|missing)\b/i;

/** One text may stand on thousands of fields, and how it matches depends on none of them. */
let latest: { raw: string; text: string; matcher: Matcher } | undefined;

/** The first way to read a text in which it speaks of its own field. */
function firstMatch(matcher: Matcher, field: string): [Capture[], Subject?] | undefined {
  for (const part of ['stock_message', 'machine_talk']) {
    for (const captures of matcher(part)) {
      const subject = subjectIn(captures, field);
      if (subject !== null) return [captures, subject];
    }
  }
}

/**
 * Reads a text as a stock message, or gives `undefined` for the app's own.
 * @param field is empty for a text that is filed under none
 * @param error holds the text, and may tell what its limit counts
 */
export function readStock(raw: string, field: string, error?: unknown): Stock | undefined {
  if (latest?.raw !== raw) {
    const start = tidy(raw.slice(0, MAX_READ_LENGTH));
    latest = { raw, text: start, matcher: matcherOf(GRAMMAR, start) };
  }
  const { text, matcher } = latest;
  const [captures = [], subject] = firstMatch(matcher, field) ?? [];
  const said = captureOf(captures, 'rule', 'said_of_value', 'unworded');
  if (!said) return;
  const isLabelled = !!subject && !subject.isRaw && /^[A-Z]/.test(text);
  const known = { field: field || (subject?.name ?? ''), error, isLabelled };
  const rule = NOTHING_SENT.test(text) ? REQUIRED_RULE : readRule(captures, said, known);
  const hasValue =
    !!captureOf(captures, 'value', 'anything', 'sent') || /received:? |\(was /i.test(text);
  // The label will take the place of a raw name, so that is no reason to lose what a text says.
  const rest = text.replace(captureOf(captures, 'name')?.text ?? '', '');
  const isMachineTalk = hasValue || soundsLikeAMachine(rest);
  const gist = said.row === 'own' ? said.text : undefined;

  // With no rule of ours, a text that people can read says more than "check this" would.
  const isFitAsItIs = gist
    ? !hasValue && !captureOf(captures, 'heading', 'type')
    : !rule && !isMachineTalk;
  if (isFitAsItIs) return;
  const isPlain = !isMachineTalk && !subject?.isRaw && isWholeSentence(text);
  return { rule: rule ?? UNKNOWN_RULE, isPlain, hasValue, subject, gist };
}
