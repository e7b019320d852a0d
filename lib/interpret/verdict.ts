import type { Issue } from '../read/body/body.js';
import { toPath } from '../read/body/field-path.js';
import { MAX_TEXT_LENGTH } from '../support/text.js';
import type { Hidden, Own } from './judge-text.js';
import { isTranslatedDefault, ruleOfCode, ruleOfError } from './stock/codes.js';
import { type FieldRule, isUnknown, UNKNOWN_RULE } from './stock/field-rule.js';
import { hasFieldAsSubject } from './stock/locate-fields.js';
import { readStock, type Stock } from './stock/read-stock.js';

/** A validator's default message, which says which rule failed and nothing else. */
export interface StockVerdict {
  is: 'stock';
  rule: FieldRule;
  /** Gives the server's text, if it may be shown. Most are reworded, and need no judging. */
  asSent(): string | undefined;
  /** That text is plain English: a whole sentence, or one that its label completes. */
  isPlain: boolean;
  /** The name of the field that it speaks of, where it is filed under none. */
  subject?: string;
}

/** What one text is. A hidden one on a field has the rule that the field is marked with. */
export type Verdict = Own | StockVerdict | (Hidden & { rule?: FieldRule });

/** Rules whose built-in texts make sense with no field beside them. */
const CLEAR_WITHOUT_FIELD = /email|url|date|length|items|file|taken|weak/;
const NEEDS_A_FIELD = /required|invalid/;

/** May a stock message that was filed under no field be reworded? */
function standsForAField(stock: Stock, isAmongOthers: boolean): boolean {
  const { key } = stock.rule;
  // "The password is invalid" says more than the text for no known rule.
  if (stock.gist || (isUnknown(stock.rule) && stock.isPlain && !isAmongOthers)) return false;
  if (stock.subject) return hasFieldAsSubject(stock, isAmongOthers);
  return CLEAR_WITHOUT_FIELD.test(key) || (isAmongOthers && !NEEDS_A_FIELD.test(key));
}

/** A validator's "Field required", as of a header, says less than the status's text. */
const saysNothingAlone = ({ rule, subject, isPlain }: Stock): boolean =>
  NEEDS_A_FIELD.test(rule.key) && !subject && !isPlain;

/** A field whose message is hidden, or is only a code, still gets the text for its rule. */
function ruleOfHidden(issue: Issue): FieldRule | undefined {
  const { field, mayBeData, isListed } = issue;
  if (!field) return;
  const rule = ruleOfError(issue);
  // A text that may be data, and is unfit too, is no evidence against its field.
  return rule ?? (!mayBeData || isListed ? UNKNOWN_RULE : undefined);
}

/**
 * Gives a text its one verdict.
 * @param judge puts a text through the filter and the app's policy
 */
export function verdictOf(
  issue: Issue,
  isAmongOthers: boolean,
  judge: (text: string) => Own | Hidden,
): Verdict {
  const { field, text: raw, error } = issue;
  const ownOrHidden = (judged: Own | Hidden): Verdict =>
    judged.is === 'own'
      ? judged
      : { is: 'hidden', reason: judged.reason, rule: ruleOfHidden(issue) };
  // One small word, such as `inclusion`, may be the name of a rule.
  if (field && /^[a-z]+$/.test(raw) && ruleOfCode(raw) !== undefined)
    return ownOrHidden({ is: 'hidden', reason: 'machine code' });

  const stock = readStock(raw, field, error);
  const gist = stock?.gist && `${stock.gist}.`;
  if (field && gist && isUnknown(stock.rule)) return ownOrHidden(judge(gist));
  if (stock && (field || standsForAField(stock, isAmongOthers))) {
    // "Invalid" may come with a code that tells more.
    const byCode = isUnknown(stock.rule) && ruleOfError(issue);
    return {
      is: 'stock',
      rule: byCode || stock.rule,
      asSent() {
        const judged = gist || !stock.hasValue ? judge(gist ?? raw) : undefined;
        return judged?.is === 'own' ? judged.text : undefined;
      },
      isPlain: !byCode && (stock.isPlain || !!gist),
      subject: stock.subject && !field ? toPath(stock.subject.name) : undefined,
    };
  }
  if (stock?.hasValue) return { is: 'hidden', reason: 'typed value' };
  if (stock && error && issue.row === undefined && saysNothingAlone(stock))
    return { is: 'hidden', reason: 'stock phrase' };
  const isMachineTalk = field && isTranslatedDefault(raw.slice(0, MAX_TEXT_LENGTH), error);
  return ownOrHidden(isMachineTalk ? { is: 'hidden', reason: "validator's default" } : judge(raw));
}
