import type { Meaning } from '../interpret/interpret.js';
import type { Statement } from '../interpret/statements.js';
import { commonFieldOf } from '../support/common-fields.js';
import type { Task } from '../support/task.js';
import { toWords, wordSet } from '../support/text.js';
import { type Language, ownText } from './language.js';
import { plainRemark, type Remark, remarkOn } from './remark.js';

/** The reply's texts as the user would read them. In each list, the first is the one for `main`. */
export interface Remarks {
  /** The validation messages, which fill `fields` whichever step gives `main`. */
  issues: Remark[];
  /** The most specific sentence, with its other half. */
  description: Remark[];
  maintenance: Remark[];
  /** The issues only mark their fields, while the description says what is wrong. */
  isDescriptionBetter: boolean;
}

/** With these words alone, a sentence says only that the form has errors. */
const SUMMARY_WORDS = wordSet(
  'the a an some one or more please check correct fix your form field fields input data error errors below following has have is are was were there invalid not valid constraint violation violations validation failed',
);

/** "Constraint Violation", "Please correct the errors below." */
function isSummary({ text }: Remark): boolean {
  const words = toWords(text).split(' ');
  const isTitle = words.length === 2 && !text.endsWith('.');
  return isTitle || words.every((word) => SUMMARY_WORDS.has(word));
}

/** On a password's field, the text for a failed sign-in would blame the name too. */
const isLoginField = (field: string): boolean =>
  ['email', 'username'].includes(commonFieldOf(field) ?? '');

/** A remark goes where its field has a better one. */
function withoutWeaker(remarks: Remark[]): Remark[] {
  const fieldsOf = (some: Remark[]): Set<string> => new Set(some.map(({ field }) => field));
  const explained = fieldsOf(remarks.filter(({ isVague }) => !isVague));
  // A field that takes an integer or a float fails as both, and needs no whole number.
  const numbers = fieldsOf(remarks.filter(({ rule }) => rule === 'field_number'));
  return remarks.filter(
    ({ field, isVague, rule }) =>
      !field || !(isVague ? explained.has(field) : rule === 'field_integer' && numbers.has(field)),
  );
}

function* remarksOn(
  statements: Statement[],
  language: Language,
  rewritten?: ReadonlyMap<string, string>,
): Task<Remark[]> {
  const remarks: Remark[] = [];
  for (const statement of statements) {
    const { issue, otherHalf } = statement;
    const remark = yield* remarkOn(statement, language, rewritten?.get(issue.text));
    if (remark) remarks.push(remark);
    if (otherHalf) remarks.push(plainRemark(otherHalf, 'server'));
  }
  return remarks;
}

/**
 * The third stage: puts what the reply says into the user's language.
 * @param rewritten the messages of the app's patterns, by the text that each matched
 */
export function* word(
  meaning: Meaning,
  language: Language,
  rewritten?: ReadonlyMap<string, string>,
): Task<Remarks> {
  // Like a validator's, a situation's stock sentence stays only where the built-in English would follow.
  const { situation } = meaning;
  const hasStock = [...meaning.issues, ...meaning.sentences].some(
    ({ isStockSentence }) => isStockSentence,
  );
  const givesWay = situation && hasStock && (yield* ownText(language, situation));
  const stays = ({ isStockSentence }: Statement): boolean => !(givesWay && isStockSentence);
  // Laravel files "These credentials do not match our records." under the login's field too.
  const replaced = meaning.sentences.find((sentence) => !stays(sentence))?.issue.text;
  const onFields = meaning.issues
    .filter(stays)
    .map((statement): Statement =>
      givesWay && statement.issue.text === replaced && isLoginField(statement.issue.field)
        ? { ...statement, verdict: { is: 'own', text: givesWay } }
        : statement,
    );

  const issues = withoutWeaker(yield* remarksOn(onFields, language, rewritten));
  const shown = meaning.sentences.filter(
    (sentence) => stays(sentence) && sentence.verdict.is !== 'hidden',
  );
  const description = yield* remarksOn(shown.slice(0, 1), language, rewritten);
  return {
    issues,
    description,
    maintenance: yield* remarksOn(meaning.maintenance, language),
    isDescriptionBetter:
      issues.every(({ isVague }) => isVague) && description.some((remark) => !isSummary(remark)),
  };
}
