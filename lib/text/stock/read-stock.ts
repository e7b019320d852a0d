import { commonFieldOf } from '../common-fields.js';
import { MAX_TEXT_LENGTH, nameOfField, toWords } from '../tokens.js';
import { type FieldRule, type RuleContext, UNKNOWN_RULE } from './field-rule.js';
import { ruleOf } from './rules.js';
import { skeletonOf } from './skeleton.js';
import { type Subject, subjectOf } from './subject.js';
import { isEverydayWord, isValidationWord, wordsIn } from './vocabulary.js';

/** A validator's default message: it says which rule failed and its limit, and nothing else. */
export interface Stock extends FieldRule {
  /** It has no raw key, type name, symbol, regular expression or typed value. */
  isPlain: boolean;
  /** It repeats what was typed. */
  hasValue: boolean;
  /** The field that it names, if it was filed under none. */
  subject?: Subject;
}

/** Every stock message has one of these. Most other texts have none, and are spared the work. */
const VERDICT =
  /valid|requir|must|should|expect|ensure|not|n't|too |than|missing|empty|blank|already|taken|match|enter|m[ai][nx]|allowed|cast|format/i;
const SAYS_INVALID = /\b(?:invalid|not (?:a )?valid|a valid(?: value|$))\b/;
const SAYS_MORE = /\d|\b(?:and|or|only|not be)\b/;
const QUOTED_VALUE = /(?:with|for) value ["'`]/i;
/** "'abc' is too short" opens with the value, where "'age' must be …" opens with the field. */
const SAID_OF_A_VALUE = /^(?:is (?:not (?!allowed)|too|less|greater)|does not)/;
const NOTHING_RECEIVED = /^\W{0,2}(?:undefined|null|missing|nothing)/;
const SYMBOL = /[<>=|^$\\/[\]_"`]|'(?!t)/;
/** Everyday words in a machine's grammar: "must be number", "size must", "1 items", "item(s)" */
const CLUMSY =
  /be number|^Number |^(?:size|length|value|ensure|m[ai][nx]) |formed|unique|non-|url|equal to \d+ items|\(s\)|NOT|\b1 [a-z]+s\b|\d{10}/;

const isAValue = ({ rest }: Subject, text: string): boolean =>
  /^["'`]/.test(text)
    ? SAID_OF_A_VALUE.test(rest)
    : /^[a-z]/.test(text) && rest.startsWith('is not included');

/** Is this subject the field that the message is filed under? */
const isOfField = ({ name }: Subject, field: string): boolean =>
  toWords(name).replace(/[ \d]/g, '').endsWith(nameOfField(field).replace(/[ \d]/g, '')) ||
  (!!commonFieldOf(field) && commonFieldOf(name) === commonFieldOf(field));

/** Takes the field's name out of the words, unless it is also the name of a rule. */
const withoutName = (words: string, name: string): string =>
  !name || /^(?:email|url|date|password)$/.test(name) || isValidationWord(name)
    ? words
    : ` ${words} `.replace(` ${name} number `, ' ').split(` ${name} `).join(' ').trim();

/**
 * Reads a tidied English text as a stock message, or gives `undefined` for the app's own.
 * It is stock when, apart from its field's name, numbers and quoted values, it has only words of
 * validation, and these state one rule.
 */
export function readStock(
  whole: string,
  field: string,
  hints?: Partial<RuleContext>,
): Stock | undefined {
  const text = whole.slice(0, MAX_TEXT_LENGTH);
  if (!VERDICT.test(text)) return;
  const opening = subjectOf(text);
  const subject =
    opening && (field ? isOfField(opening, field) : !isAValue(opening, text)) ? opening : undefined;
  const rest = subject?.rest ?? text;
  const { words: all, received } = skeletonOf(rest);
  const name = nameOfField(field || (subject?.name ?? ''));
  const words = withoutName(all, name);
  const vocabulary = wordsIn(words);

  // Only a validator quotes a value in these ways, whatever else it says.
  const quotesValue = QUOTED_VALUE.test(rest) || /^["'`]/.test(received ?? '');
  const isInVocabulary = vocabulary.length > 0 && vocabulary.every(isValidationWord);
  if (!isInVocabulary && !quotesValue) return;

  const length = Number(/\d+/.exec(received ?? '')?.[0] ?? NaN);
  const rule: FieldRule | undefined = NOTHING_RECEIVED.test(received ?? '')
    ? { key: 'field_required' }
    : ruleOf(words, { name, length: isNaN(length) ? undefined : length, ...hints });
  const hasValue = quotesValue || received !== undefined || words.startsWith('quoted ');
  const isEveryday = !hasValue && vocabulary.every(isEverydayWord);
  const isPlain = isEveryday && !subject?.isRaw && !SYMBOL.test(rest) && !CLUMSY.test(rest);
  // Words that state no rule of ours may tell the user more than "check this" would.
  const saysNothing = !isEveryday || SAYS_INVALID.test(words) || subject?.isRaw;
  if (!rule && !hasValue && (SAYS_MORE.test(words) || !saysNothing)) return;
  const { key, params } = rule ?? UNKNOWN_RULE;
  return { key, params, isPlain, hasValue, subject: field ? undefined : subject };
}
