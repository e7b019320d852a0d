import type { Statement } from '../interpret/statements.js';
import { isUnknown, type RuleKey } from '../interpret/stock/field-rule.js';
import type { Issue } from '../read/body/body.js';
import { replacePath } from '../support/raw-path.js';
import type { Task } from '../support/task.js';
import { isEnglish } from './built-in-text.js';
import { type Label, labelOf } from './labels.js';
import { isolate, type Language } from './language.js';
import { textForRule } from './rule-text.js';

/** One text of the reply as the user will read it, not yet joined to its label. */
export interface Remark {
  field: string;
  text: string;
  /** Whose words these are. `rule` is the text for a validator's rule. */
  from: 'server' | 'pattern' | 'catalog' | 'errorData' | 'rule';
  /** Its field's, or that of the field which its text named. */
  label?: Label;
  /** The error that it words. */
  issue?: Issue;
  /** In Paysera's shape, a whole sentence gets a label only if the app gave one. */
  standsAlone?: boolean;
  /** The rule that it stands for. */
  rule?: RuleKey;
  /** It says no more than that something is wrong with the field. */
  isVague?: boolean;
}

/** A label in the middle of an English sentence loses its capital, unless it is one such as "IBAN". */
function withLabelForPath(
  text: string,
  field: string,
  label: string,
  { locale }: Language,
): string {
  const lowered = (): string => label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return replacePath(text, field, (at) =>
    isolate(at && isEnglish(locale) ? lowered() : label, locale),
  );
}

/** "is required", or with no full stop, one word: "Reserved" */
const isFragment = (text: string): boolean =>
  text.charAt(0) !== text.charAt(0).toUpperCase() || !/[ .!?。]/.test(text);

/**
 * Words one text of the reply. This is the order of precedence for every field.
 * @param rewritten the message of a pattern that matched it
 */
export function* remarkOn(
  { issue, verdict }: Statement,
  language: Language,
  rewritten: string | undefined,
): Task<Remark | undefined> {
  const { app } = language;
  const { field, isInTopList } = issue;
  const stock = verdict.is === 'stock' ? verdict : undefined;
  const subject = field || stock?.subject;
  const label = subject ? yield* labelOf(subject, language) : undefined;
  const remark = (text: string, from: Remark['from'], isVague?: boolean): Remark => ({
    field,
    text,
    from,
    label,
    issue,
    rule: stock?.rule.key,
    isVague,
    standsAlone: isInTopList && (from === 'server' || from === 'pattern') && !isFragment(text),
  });

  if (rewritten) return remark(rewritten, 'pattern');
  const entry = app && field && (yield* app.catalogEntry(issue));
  if (entry) return remark(entry, 'catalog');
  if (verdict.is === 'own') {
    return remark(withLabelForPath(verdict.text, field, label?.text ?? '', language), 'server');
  }
  const mapped = app && field && !stock && (yield* app.errorData(issue));
  if (mapped) return remark(mapped, 'errorData');
  if (!verdict.rule) return;

  const about = { field, label: isolate(label?.text ?? '', language.locale) };
  const isVague = isUnknown(verdict.rule) && !stock?.asSent();
  return remark(...(yield* textForRule(verdict.rule, stock, about, language)), isVague);
}

/** A remark that belongs to no field and needs no label. */
export const plainRemark = (text: string, from: Remark['from']): Remark => ({
  field: '',
  text,
  from,
});
