import type { Issue } from '../read/body/body.js';
import { isToken, MAX_TEXT_LENGTH } from '../support/text.js';
import { toPath } from '../read/body/field-path.js';
import { tidy } from './filter/tidy.js';
import type { Hidden, Own } from './judge-text.js';
import { type FieldRule, UNKNOWN_RULE } from './stock/field-rule.js';
import { hasFieldAsSubject } from './stock/locate-fields.js';
import { type Stock, stockOf } from './stock/read-stock.js';
import { ruleFromCodes, valueHints } from './stock/rule-hints.js';
import { readWording } from './stock/wording.js';

/** A validator's default message, which says which rule failed and nothing else. */
export interface StockVerdict {
  is: 'stock';
  rule: FieldRule;
  /** The server's text, if it may be shown. */
  text?: string;
  /** That text is a whole, plain English sentence. */
  isPlain: boolean;
  /** The name of the field that it speaks of, where it is filed under none. */
  subject?: string;
}

/** What one text is. A hidden one on a field has the rule that the field is marked with. */
export type Verdict = Own | StockVerdict | (Hidden & { rule?: FieldRule });

const CLEAR_WITHOUT_FIELD = /email|url|date|length|items/;
const NEEDS_A_FIELD = /required|invalid/;
/** A long value may follow a stock message, but what lies past this is never needed. */
const MAX_READ_LENGTH = MAX_TEXT_LENGTH * 2;

/** May a stock message that was filed under no field be reworded? */
function standsForAField(stock: Stock, isAmongOthers: boolean): boolean {
  // "The password is invalid" says more than the text for no known rule.
  if (stock.key === 'field_invalid' && stock.isPlain && !isAmongOthers) return false;
  if (stock.subject) return hasFieldAsSubject(stock, isAmongOthers);
  return CLEAR_WITHOUT_FIELD.test(stock.key) || (isAmongOthers && !NEEDS_A_FIELD.test(stock.key));
}

/** A field whose message is hidden, or is only a code, still gets the text for its rule. */
function ruleOfHidden({ field, text, error, mayBeData, isListed }: Issue): FieldRule | undefined {
  if (!field) return;
  const rule = ruleFromCodes(error, field, isToken(text) ? text : '');
  // A text that may be data, and is unfit too, is no evidence against its field.
  return rule ?? (!mayBeData || isListed ? UNKNOWN_RULE : undefined);
}

/**
 * Gives a text its one verdict.
 * @param judge puts the text through the filter and the app's policy
 */
export function verdictOf(
  issue: Issue,
  isAmongOthers: boolean,
  judge: () => Own | Hidden,
): Verdict {
  const { field, text: raw, error } = issue;
  const start = tidy(raw.slice(0, MAX_READ_LENGTH));
  const wording = readWording(start, field);
  const stock = wording && stockOf(wording, valueHints(error));
  if (stock && (field || standsForAField(stock, isAmongOthers))) {
    const judged = stock.hasValue ? undefined : judge();
    // "Invalid" may come with a code that tells more.
    const byCode = stock.key === 'field_invalid' && ruleFromCodes(error, field);
    return {
      is: 'stock',
      rule: byCode || { key: stock.key, params: stock.params },
      text: judged?.is === 'own' ? judged.text : undefined,
      isPlain: !byCode && stock.isPlain && /^[A-Z].* .*\.$/.test(start),
      subject: stock.subject && !field ? toPath(stock.subject.name) : undefined,
    };
  }
  if (stock?.hasValue) return { is: 'hidden', reason: 'typed value' };

  // One small word, such as `inclusion`, may be the name of a rule.
  const isCode = field && /^[a-z]+$/.test(raw) && ruleFromCodes(undefined, field, raw);
  const judged: Own | Hidden = isCode ? { is: 'hidden', reason: 'machine code' } : judge();
  return judged.is === 'own' ? judged : { ...judged, rule: ruleOfHidden(issue) };
}
