import type { FieldRule } from '../interpret/stock/field-rule.js';
import type { StockVerdict } from '../interpret/verdict.js';
import type { Task } from '../support/task.js';
import { isEnglish, localeText, ownTemplate } from './built-in-text.js';
import { formatSize } from './format.js';
import { joinWords } from './join.js';
import { labelOf } from './labels.js';
import { isolate, type Language, olderText, say } from './language.js';
import type { BuiltInKey, MessageParams } from './locale.js';

function* paramsOf(
  key: BuiltInKey,
  { params = {} }: FieldRule,
  language: Language,
): Task<MessageParams> {
  const { locale } = language;
  const { types, otherField, limit = 0 } = params;
  if (types) return { types: yield* joinWords(types, language, 'either') };
  if (otherField) return { other: isolate((yield* labelOf(otherField, language)).text, locale) };
  if (key === 'field_file_size' || key === 'file_under') {
    // The rule's limit is the largest size that passes.
    const bytes = key === 'file_under' ? limit + 1 : limit;
    return { limit: bytes, size: formatSize(bytes, locale.code) };
  }
  return params as MessageParams;
}

/** The keys whose texts tell a rule, the closest first. `field_invalid` would drop a detail whole. */
function keysOf({ key, detail }: FieldRule): [BuiltInKey, ...BuiltInKey[]] {
  if (!detail) return [key];
  return key === 'field_invalid' ? [detail] : [detail, key];
}

const OLDER_KEYS = ['field_invalid', 'invalid_parameters'] as const;

/** An app's older locale or translator lacks the rule, but its general text is in the user's language. */
function* generalText(
  { detail }: FieldRule,
  about: MessageParams,
  language: Language,
): Task<string | undefined> {
  const { locale } = language;
  if (isEnglish(locale)) return detail && (yield* olderText(language, 'field_invalid', about));
  const key = OLDER_KEYS.find((older) => ownTemplate(locale, older));
  return key && (yield* say(language, key, about));
}

/** The text for a rule, and whose it is. `stock` is left out where the server's own text is hidden. */
export function* textForRule(
  rule: FieldRule,
  stock: StockVerdict | undefined,
  about: MessageParams,
  language: Language,
): Task<[text: string, from: 'server' | 'rule']> {
  const { locale, app } = language;
  const keys = keysOf(rule);
  if (app) {
    for (const key of keys) {
      const text = yield* app.text(key, { ...(yield* paramsOf(key, rule, language)), ...about });
      if (text) return [text, 'rule'];
    }
  }
  const ownKey = keys.find((key) => ownTemplate(locale, key));
  if (!ownKey) {
    const general = yield* generalText(rule, about, language);
    const sent = (general ?? stock?.isPlain) && stock?.asSent();
    if (sent) return [sent, 'server'];
    if (general) return [general, 'rule'];
  }
  const key = ownKey ?? keys[0];
  return [localeText(locale, key, { ...(yield* paramsOf(key, rule, language)), ...about }), 'rule'];
}
