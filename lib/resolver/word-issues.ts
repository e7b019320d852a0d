import type { Issue } from '../body/body-facts.js';
import { toPath } from '../body/field-path.js';
import { hasFieldAsSubject } from '../body/locate-fields.js';
import { ruleFromCodes, valueHints } from '../body/rule-hints.js';
import { builtInText, isEnglish, ownText } from '../i18n/built-in-text.js';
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

/** How far the server's own text for a rule will do. */
type Standing = 'plain' | 'technical' | 'unusable';

/** The translator's text for a rule, else the server's if it is plain English, else the locale's. */
function* wordRule(
  scene: Scene,
  { key, params }: FieldRule,
  raw: string,
  standing: Standing,
): Task<string> {
  const { custom, locale, screen } = scene;
  const text =
    (custom && (yield* custom.translate(key, params))) ??
    (isEnglish(locale) && standing === 'plain' ? screen.show(raw, 'field') : undefined) ??
    (isEnglish(locale) ? builtInText(locale, key, params) : ownText(locale, key, params));
  if (text) return text;
  // The app's own locale has no texts for fields.
  return (
    (standing !== 'unusable' && screen.show(raw, 'field')) ||
    (yield* say(scene, 'invalid_parameters'))
  );
}

/** May a stock message that was filed under no field be reworded? */
function standsForAField(stock: Stock, isAmongOthers: boolean): boolean {
  // "The password is invalid" says more than the text for no known rule.
  if (stock.key === 'field_invalid' && stock.isPlain && !isAmongOthers) return false;
  if (stock.subject) return hasFieldAsSubject(stock, isAmongOthers);
  return CLEAR_WITHOUT_FIELD.test(stock.key) || (isAmongOthers && !NEEDS_A_FIELD.test(stock.key));
}

const asSent = ({ field, isInTopList }: Issue, text: string, stock?: Stock): Worded => ({
  field,
  text,
  standsAlone: isInTopList && !isFragment(text, stock),
});

function* wordStock(scene: Scene, issue: Issue, stock: Stock): Task<Worded> {
  const { field, text: raw, error } = issue;
  // "Invalid" may come with a code that tells more.
  const fromCodes = stock.key === 'field_invalid' ? ruleFromCodes(error, field) : undefined;
  const rule = fromCodes ?? stock;
  const standing = stock.hasValue
    ? 'unusable'
    : stock.isPlain && !fromCodes
      ? 'plain'
      : 'technical';
  const text = yield* wordRule(scene, rule, raw, standing);
  if (text === scene.screen.verdicts.get(raw)?.text) return asSent(issue, text, stock);
  scene.screen.replace(raw, `reworded as ${rule.key}`);
  const subject = stock.subject && toPath(stock.subject.name);
  return { field, text, subject, isVague: rule.key === 'field_invalid' && !stock.isPlain };
}

/** A field whose message is hidden, or is only a code, still gets the text for its rule. */
function* markField(scene: Scene, issue: Issue): Task<Worded | undefined> {
  const { field, text, error, doubt, isListed } = issue;
  const rule = ruleFromCodes(error, field, isToken(text) ? text : '');
  // A text that may be data, and is unfit too, is no evidence against its field.
  if (!rule && doubt && !isListed) return;
  return {
    field,
    text: yield* wordRule(scene, rule ?? UNKNOWN_RULE, text, 'unusable'),
    isVague: !rule,
  };
}

/** Words one message: by a pattern, by its rule if it is a stock message, or as the server sent it. */
export function* wordIssue(
  scene: Scene,
  issue: Issue,
  use: 'sentence' | 'entry',
): Task<Worded | undefined> {
  const { facts, screen, matches } = scene;
  const { field, text: raw, error } = issue;
  const rewritten = matches?.rewritten.get(raw);
  if (rewritten) return asSent(issue, rewritten);
  const start = tidy(raw.slice(0, MAX_READ_LENGTH));
  if (facts.isStalePage && ABOUT_CSRF.test(start)) return screen.replace(raw, 'CSRF refusal');

  const stock = facts.isServerFault ? undefined : readStock(start, field, valueHints(error));
  if (stock && (field || standsForAField(stock, facts.body.issues.length > 1))) {
    return yield* wordStock(scene, issue, stock);
  }
  if (stock?.hasValue) return screen.replace(raw, 'typed value');

  // One small word, such as `inclusion`, may be the name of a rule.
  const isCode = field && /^[a-z]+$/.test(raw) && ruleFromCodes(undefined, field, raw);
  const shown = !isCode && screen.show(raw, field ? 'field' : use);
  if (shown) return asSent(issue, shown);
  if (field && !facts.isServerFault) return yield* markField(scene, issue);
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
