import type { Issue } from '../read/body/body.js';
import { hasFieldAsSubject } from '../interpret/stock/locate-fields.js';
import { ruleFromCodes, valueHints } from '../interpret/stock/rule-hints.js';
import { isEnglish } from '../word/built-in-text.js';
import { type FieldRule, UNKNOWN_RULE } from '../interpret/stock/field-rule.js';
import { type Stock, stockOf } from '../interpret/stock/read-stock.js';
import { readWording, type Wording } from '../interpret/stock/wording.js';
import { tidy } from '../interpret/filter/tidy.js';
import { isToken, MAX_TEXT_LENGTH } from '../support/text.js';
import { ABOUT_CSRF } from './advice.js';
import type { Scene } from './scene.js';

/** A message that stands for a rule, and may give way to the text for that rule. */
export interface BrokenRule {
  rule: FieldRule;
  /** Left out if the server's text is hidden, or is only a code. */
  stock?: Stock;
}

/** Rules whose built-in texts make sense with no field beside them. */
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

/** Plain English stays as it is, stock or not, which spares the work of telling its rule. */
function staysAsSent({ custom, locale }: Scene, issue: Issue, wording: Wording): boolean {
  // "Invalid" may give way to its code, and in Paysera's shape a stock message is labelled otherwise.
  const needsRule = issue.isInTopList || (issue.error && wording.words.includes('valid'));
  return wording.isPlain && !needsRule && !custom?.hasTranslator && isEnglish(locale);
}

/** A field whose message is hidden, or is only a code, still gets the text for its rule. */
function markField({ field, text, error, mayBeData, isListed }: Issue): BrokenRule | undefined {
  const rule = ruleFromCodes(error, field, isToken(text) ? text : '');
  // A text that may be data, and is unfit too, is no evidence against its field.
  if (rule || !mayBeData || isListed) return { rule: rule ?? UNKNOWN_RULE };
}

/** Gives the text to show for a message, which is a pattern's or the server's, or else its rule. */
export function readIssue(
  scene: Scene,
  issue: Issue,
  use: 'sentence' | 'entry',
): string | BrokenRule | undefined {
  const { facts, screen, matches } = scene;
  const { field, text: raw, error } = issue;
  const rewritten = matches?.rewritten.get(raw);
  if (rewritten) return rewritten;
  const start = tidy(raw.slice(0, MAX_READ_LENGTH));
  if (facts.isStalePage && ABOUT_CSRF.test(start)) return screen.replace(raw, 'CSRF refusal');

  const wording = facts.isServerFault ? undefined : readWording(start, field);
  // One small word, such as `inclusion`, may be the name of a rule.
  const isCode = field && /^[a-z]+$/.test(raw) && ruleFromCodes(undefined, field, raw);
  const kept =
    field && !isCode && wording && staysAsSent(scene, issue, wording) && screen.show(raw, 'field');
  if (kept) return kept;

  const stock = wording && stockOf(wording, valueHints(error));
  if (stock && (field || standsForAField(stock, facts.body.issues.length > 1))) {
    // "Invalid" may come with a code that tells more.
    return { rule: (stock.key === 'field_invalid' && ruleFromCodes(error, field)) || stock, stock };
  }
  if (stock?.hasValue) return screen.replace(raw, 'typed value');

  const shown = isCode ? undefined : screen.show(raw, field ? 'field' : use);
  return shown ?? (field && !facts.isServerFault ? markField(issue) : undefined);
}
