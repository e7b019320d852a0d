import { commonFieldOf } from '../../support/common-fields.js';
import { MAX_TEXT_LENGTH, nameOfField, toWords } from '../../support/text.js';
import { type Skeleton, skeletonOf } from './skeleton.js';
import { type Subject, subjectOf } from './subject.js';
import { isEverydayWord, isValidationWord, wordsIn } from './vocabulary.js';

/** A text in the words of validation. It may still state no rule, or two. */
export interface Wording extends Skeleton {
  /** The words of its field's name, which `words` leaves out. */
  name: string;
  /** The field that it names. */
  subject: Subject | undefined;
  /** It repeats what was typed. */
  hasValue: boolean;
  /** It has only words that anyone understands. */
  isEveryday: boolean;
  /** It has no raw key, type name, symbol, regular expression or typed value. */
  isPlain: boolean;
}

/** Every stock message has one of these. Most other texts have none, and are spared the work. */
const VERDICT =
  /valid|requir|must|should|expect|ensure|not|n't|too |than|missing|empty|blank|already|taken|match|enter|m[ai][nx]|allowed|cast|format/i;
const QUOTED_VALUE = /(?:with|for) value ["'`]/i;
/** "'abc' is too short" opens with the value, where "'age' must be …" opens with the field. */
const SAID_OF_A_VALUE = /^(?:is (?:not (?!allowed)|too|less|greater)|does not)/;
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
  name === field ||
  toWords(name).replace(/[ \d]/g, '').endsWith(nameOfField(field).replace(/[ \d]/g, '')) ||
  (!!commonFieldOf(field) && commonFieldOf(name) === commonFieldOf(field));

/** Takes the field's name out of the words, unless it is also the name of a rule. */
const withoutName = (words: string, name: string): string =>
  !name ||
  !words.includes(name) ||
  /^(?:email|url|date|password)$/.test(name) ||
  isValidationWord(name)
    ? words
    : ` ${words} `.replace(` ${name} number `, ' ').split(` ${name} `).join(' ').trim();

/**
 * Reads a tidied English text. Gives `undefined` unless, apart from its field's name, numbers and
 * quoted values, it has only words of validation.
 */
export function readWording(whole: string, field: string): Wording | undefined {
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
  const quotesValue = QUOTED_VALUE.test(rest) || (!!received && /^["'`]/.test(received));
  const hasEverydayWords = vocabulary.every(isEverydayWord);
  const isInVocabulary =
    vocabulary.length > 0 && (hasEverydayWords || vocabulary.every(isValidationWord));
  if (!isInVocabulary && !quotesValue) return;

  const hasValue = quotesValue || received !== undefined || words.startsWith('quoted ');
  const isEveryday = !hasValue && hasEverydayWords;
  const isPlain = isEveryday && !subject?.isRaw && !SYMBOL.test(rest) && !CLUMSY.test(rest);
  return { words, received, name, subject, hasValue, isEveryday, isPlain };
}
