import type { Issue } from '../read/body/body.js';
import { toPath } from '../read/body/field-path.js';
import { builtInText, isEnglish, ownText } from '../word/built-in-text.js';
import type { Task } from '../support/task.js';
import { isString } from '../support/values.js';
import { UNKNOWN_RULE } from '../interpret/stock/field-rule.js';
import type { Stock } from '../interpret/stock/read-stock.js';
import { type BrokenRule, readIssue } from './read-issue.js';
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

/** "is required", or with no full stop, one word or a stock message: "Required", "Too short" */
const isFragment = (text: string, stock?: Stock): boolean =>
  text.charAt(0) !== text.charAt(0).toUpperCase() ||
  (!/[.!?。]$/.test(text) && (!!stock || !text.includes(' ')));

const asSent = ({ field, isInTopList }: Issue, text: string, stock?: Stock): Worded => ({
  field,
  text,
  standsAlone: isInTopList && !isFragment(text, stock),
});

/** The server's text if it is plain English, else the locale's. */
function textForRule(
  { locale, screen }: Scene,
  raw: string,
  { rule, stock }: BrokenRule,
): string | undefined {
  const { key, params } = rule;
  if (isEnglish(locale)) {
    const isPlain = stock === rule && stock.isPlain;
    return (isPlain && screen.show(raw, 'field')) || builtInText(locale, key, params as never);
  }
  // The app's own locale may have no texts for fields.
  return (
    ownText(locale, key, params as never) ??
    (stock && !stock.hasValue ? screen.show(raw, 'field') : undefined)
  );
}

function* wordRule(scene: Scene, issue: Issue, broken: BrokenRule): Task<Worded> {
  const { custom, screen } = scene;
  const { field, text: raw } = issue;
  const { rule, stock } = broken;
  const text =
    (custom && (yield* custom.translate(rule.key, rule.params as never))) ??
    textForRule(scene, raw, broken) ??
    (yield* say(scene, 'invalid_parameters'));
  if (!stock) return { field, text, isVague: rule === UNKNOWN_RULE };
  if (text === screen.verdicts.get(raw)?.text) return asSent(issue, text, stock);
  screen.replace(raw, `reworded as ${rule.key}`);
  const subject = stock.subject && !field ? toPath(stock.subject.name) : undefined;
  return { field, text, subject, isVague: rule.key === 'field_invalid' && !stock.isPlain };
}

/** Words all validation messages. A vague one goes where its field has a better one. */
export function* wordIssues(scene: Scene): Task<Worded[]> {
  const all: Worded[] = [];
  for (const issue of scene.facts.body.issues) {
    const found = readIssue(scene, issue, 'entry');
    if (found)
      all.push(isString(found) ? asSent(issue, found) : yield* wordRule(scene, issue, found));
  }
  if (!all.some(({ isVague }) => isVague)) return all;
  const explained = new Set(all.filter(({ isVague }) => !isVague).map(({ field }) => field));
  return all.filter(({ field, isVague }) => !isVague || !field || !explained.has(field));
}

/** Words the most specific sentence that may be shown. */
export function* wordDescription(scene: Scene): Task<Worded[]> {
  for (const { text } of scene.facts.body.sentences) {
    const issue = { field: '', text };
    const found = readIssue(scene, issue, 'sentence');
    if (found)
      return [isString(found) ? asSent(issue, found) : yield* wordRule(scene, issue, found)];
  }
  return [];
}
