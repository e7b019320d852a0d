import { type FieldRule, type RuleContext, UNKNOWN_RULE } from './field-rule.js';
import { ruleOf } from './rules.js';
import { readWording, type Wording } from './wording.js';

/** A validator's default message: it says which rule failed and its limit, and nothing else. */
export type Stock = FieldRule & Pick<Wording, 'isPlain' | 'hasValue' | 'subject'>;

const SAYS_INVALID = /\b(?:invalid|not (?:a )?valid|a valid(?: value|$))\b/;
const SAYS_MORE = /\d|\b(?:and|or|only|not be)\b/;
const NOTHING_RECEIVED = /^\W{0,2}(?:undefined|null|missing|nothing)/;

/** A wording is that of a stock message when it states one rule. */
export function stockOf(wording: Wording, hints?: Partial<RuleContext>): Stock | undefined {
  const { words, received, name, subject, hasValue, isEveryday, isPlain } = wording;
  const count = received && /\d+/.exec(received);
  const length = hints?.length ?? (count ? +count[0] : undefined);
  const rule: FieldRule | undefined =
    received && NOTHING_RECEIVED.test(received)
      ? { key: 'field_required' }
      : ruleOf(words, { name, length, isList: hints?.isList });
  // Words that state no rule of ours may tell the user more than "check this" would.
  if (!rule && !hasValue) {
    const saysNothing = !isEveryday || SAYS_INVALID.test(words) || subject?.isRaw;
    if (SAYS_MORE.test(words) || !saysNothing) return;
  }
  const { key, params } = rule ?? UNKNOWN_RULE;
  return { key, params, isPlain, hasValue, subject };
}

/** Reads a tidied English text as a stock message, or gives `undefined` for the app's own. */
export function readStock(text: string, field: string): Stock | undefined {
  const wording = readWording(text, field);
  return wording && stockOf(wording);
}
