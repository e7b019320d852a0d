import type { Issue } from '../body/body-facts.js';
import { toPath } from '../body/field-path.js';
import { hasFieldAsSubject } from '../body/locate-fields.js';
import { ruleFromCodes, valueHints } from '../body/rule-hints.js';
import { builtInText, localeText } from '../i18n/built-in-text.js';
import type { Task } from '../support/task.js';
import { type FieldRule, UNKNOWN_RULE } from '../text/stock/field-rule.js';
import { readStock, type Stock } from '../text/stock/read-stock.js';
import { tidy } from '../text/tidy.js';
import { isToken, MAX_TEXT_LENGTH } from '../text/tokens.js';
import { ABOUT_CSRF } from './advice.js';
import { say } from './say.js';
import type { Scene } from './scene.js';

/** A validation message as the user will read it, without a label. */
export interface Worded {
  field: string;
  text: string;
  /** The path that its label is made from, if that is not its field. */
  subject?: string;
  /** A whole sentence in Paysera's shape gets a label only if one is configured. */
  standsAlone?: boolean;
  /** It says no more than that something is wrong with the field. */
  isVague?: boolean;
}

/** Rules whose built-in texts make sense with no field beside them. */
const CLEAR_WITHOUT_FIELD = /email|url|date|length|items/;
const NEEDS_A_FIELD = /required|invalid/;
/** A long value may follow a stock message, but what lies past this is never needed. */
const MAX_READ_LENGTH = MAX_TEXT_LENGTH * 2;

const isFragment = (text: string, stock?: Stock): boolean =>
  text.charAt(0) !== text.charAt(0).toUpperCase() ||
  (!/[.!?。]$/.test(text) && (!!stock || !text.includes(' ')));

/** The translator's text for a rule, else the server's if it is plain English, else the locale's. */
function* wordRule(
  scene: Scene,
  { key, params }: FieldRule,
  issue: Issue,
  isPlain?: boolean,
): Task<string> {
  const { custom, locale, screen } = scene;
  const show = (): string | undefined => screen.show(issue.text, 'field');
  const text =
    (custom && (yield* custom.translate(key, params))) ??
    (isPlain && /^en\b/.test(locale.code) ? show() : undefined) ??
    localeText(locale, key, params);
  if (text) return text;
  // The app's own locale has no texts for fields.
  if (/^en\b/.test(locale.code)) return builtInText(locale, key, params);
  return (isPlain !== undefined && show()) || (yield* say(scene, 'invalid_parameters'));
}

/** May a stock message that was filed under no field be reworded? */
function standsForAField(stock: Stock, isAmongOthers: boolean): boolean {
  // "The password is invalid" says more than the text for no known rule.
  if (stock.key === 'field_invalid' && stock.isPlain && !isAmongOthers) return false;
  if (stock.subject) return hasFieldAsSubject(stock, isAmongOthers);
  return CLEAR_WITHOUT_FIELD.test(stock.key) || (isAmongOthers && !NEEDS_A_FIELD.test(stock.key));
}

/** Words one message: by a pattern, by its rule if it is a stock message, or as the server sent it. */
export function* wordIssue(
  scene: Scene,
  issue: Issue,
  use: 'sentence' | 'entry',
): Task<Worded | undefined> {
  const { facts, screen, matches } = scene;
  const { field, text: raw, error, isInTopList } = issue;
  const asSent = (text: string, stock?: Stock): Worded => ({
    field,
    text,
    standsAlone: isInTopList && !isFragment(text, stock),
  });
  const rewritten = matches?.rewritten.get(raw);
  if (rewritten) return asSent(rewritten);
  const start = tidy(raw.slice(0, MAX_READ_LENGTH));
  if (facts.isStalePage && ABOUT_CSRF.test(start)) return screen.replace(raw, 'CSRF refusal');

  const stock = facts.isServerFault ? undefined : readStock(start, field, valueHints(error));
  if (stock && (field || standsForAField(stock, facts.body.issues.length > 1))) {
    const fromCodes = stock.key === 'field_invalid' ? ruleFromCodes(error, field) : undefined;
    const rule = fromCodes ?? stock;
    const text = yield* wordRule(
      scene,
      rule,
      issue,
      stock.hasValue ? undefined : stock.isPlain && !fromCodes,
    );
    if (text === start) return asSent(text, stock);
    screen.replace(raw, `reworded as ${rule.key}`);
    const subject = stock.subject && toPath(stock.subject.name);
    return { field, text, subject, isVague: rule.key === 'field_invalid' && !stock.isPlain };
  }
  if (stock?.hasValue) return screen.replace(raw, 'typed value');

  // One small word, such as `taken`, is a code.
  const code = field && isToken(raw) ? raw : '';
  const fromCode = /^[a-z]+$/.test(code) && ruleFromCodes(undefined, field, code);
  const shown = !fromCode && screen.show(raw, field ? 'field' : use);
  if (shown) return asSent(shown);
  if (!field || facts.isServerFault) return;
  const rule = ruleFromCodes(error, field, code);
  // A text that may be data, and is unfit too, is no evidence against its field.
  if (!rule && issue.doubt && !issue.doubt.isListed) return;
  return { field, text: yield* wordRule(scene, rule ?? UNKNOWN_RULE, issue), isVague: !rule };
}

/** Words all validation messages. A vague one goes where its field has a better one. */
export function* wordIssues(scene: Scene): Task<Worded[]> {
  const all: Worded[] = [];
  const explained = new Set<string>();
  for (const issue of scene.facts.body.issues) {
    const worded = yield* wordIssue(scene, issue, 'entry');
    if (worded) all.push(worded);
    if (worded && !worded.isVague) explained.add(worded.field);
  }
  return all.filter(({ field, isVague }) => !isVague || !field || !explained.has(field));
}
