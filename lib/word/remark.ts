import type { Statement } from '../interpret/statements.js';
import type { FieldRule, RuleKey } from '../interpret/stock/field-rule.js';
import type { StockVerdict } from '../interpret/verdict.js';
import type { Issue } from '../read/body/body.js';
import { replacePath } from '../support/raw-path.js';
import type { Task } from '../support/task.js';
import { isEnglish, localeText, ownTemplate } from './built-in-text.js';
import { formatSize } from './format.js';
import { type Label, labelOf } from './labels.js';
import { isolate, type Language, ownText, say } from './language.js';
import { joinWords } from './join.js';
import type { MessageParams } from './locale.js';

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

function* paramsOf({ key, params = {} }: FieldRule, language: Language): Task<MessageParams> {
  const { types, limit } = params;
  if (types) return { types: yield* joinWords(types, language, 'either') };
  if (key === 'field_file_size')
    return { limit, size: formatSize(limit ?? 0, language.locale.code) };
  return Object.assign({}, params as MessageParams);
}

const OLDER_KEYS = ['field_invalid', 'invalid_parameters'] as const;

/** The text for a rule, and whose it is. `stock` is left out where the server's own text is hidden. */
function* textForRule(
  rule: FieldRule,
  stock: StockVerdict | undefined,
  about: MessageParams,
  language: Language,
): Task<[text: string, from: Remark['from']]> {
  const { locale } = language;
  const params = Object.assign(yield* paramsOf(rule, language), about);
  const own = yield* ownText(language, rule.key, params);
  if (own) return [own, 'rule'];
  // An app's older locale lacks the rule, but its general text is in the user's language.
  const olderKey = OLDER_KEYS.find((key) => !isEnglish(locale) && ownTemplate(locale, key));
  const sent = (olderKey ?? stock?.isPlain) && stock?.asSent();
  if (sent) return [sent, 'server'];
  return [
    olderKey ? yield* say(language, olderKey, about) : localeText(locale, rule.key, params),
    'rule',
  ];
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
  const isVague = verdict.rule.key === 'field_invalid' && !stock?.asSent();
  return remark(...(yield* textForRule(verdict.rule, stock, about, language)), isVague);
}

/** A remark that belongs to no field and needs no label. */
export const plainRemark = (text: string, from: Remark['from']): Remark => ({
  field: '',
  text,
  from,
});
