import { type DefaultVerdict, type FieldRule, isUnknown } from '../../core/interpret/verdict.js';
import { isEnglish, localeText, ownTemplate } from '../../core/localize/built-in-text.js';
import { inUsersRegion } from '../../core/localize/format.js';
import { labelOf } from '../../core/localize/labels.js';
import {
  type FieldWording,
  isolate,
  type Label,
  type Language,
  olderText,
  type RuleText,
  say,
} from '../../core/localize/language.js';
import type { MessageParams } from '../../core/localize/locale.js';
import { joinWords } from '../../core/localize/sentences.js';
import type { BuiltInKey } from '../../core/message/text-keys.js';
import type { Task } from '../../core/support/task.js';
import { en } from '../../locales/en.js';
import { isHiddenInput } from './field-name.js';
import { fillLimit, formatSize } from './format-limit.js';
import { isAboutField, textForRequired } from './labels.js';

function* paramsOfRule(
  key: BuiltInKey,
  { params = {} }: FieldRule,
  language: Language,
): Task<MessageParams> {
  const { locale } = language;
  const { types, otherField, limit = 0 } = params;
  if (types) {
    const names = types.map((type) => isolate(type, locale));
    return { types: yield* joinWords(names, language, 'either') };
  }
  if (otherField) return { other: isolate((yield* labelOf(otherField, language)).text, locale) };
  if (key === 'field_file_size' || key === 'file_under') {
    // The rule's limit is the largest size that passes.
    const bytes = key === 'file_under' ? limit + 1 : limit;
    return { limit: bytes, size: formatSize(bytes, inUsersRegion(locale).code) };
  }
  return params as MessageParams;
}

/** The keys whose texts tell a rule, the closest first. `field_invalid` would drop a detail whole. */
function keysOf({ key, detail }: FieldRule): [BuiltInKey, ...BuiltInKey[]] {
  if (!detail) return [key];
  return key === 'field_invalid' ? [detail] : [detail, key];
}

/** Nobody can read a limit such as 1803859200000, 2027-03-01T00:00:00.000Z or 2147483647. */
const TIMESTAMP = /\d{10}|\dT\d| GMT/;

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

/** The text for a rule, with its key unless it is the server's. `standard` is left out if the server's own text is hidden. */
export function* textForRule(
  rule: FieldRule,
  standard: DefaultVerdict | undefined,
  about: MessageParams,
  language: Language,
  label: Label | undefined,
): ReturnType<FieldWording['textForRule']> {
  const { locale, app } = language;
  // "Check this field" sends the user looking for a field that is not there.
  const pointsAtField = isUnknown(rule) || rule.key === 'field_required';
  const isHidden = isHiddenInput(`${about.field}`) && !label?.isFromApp;
  if (pointsAtField && isHidden)
    return { text: yield* say(language, 'invalid_request'), key: 'invalid_request' };

  const keys = keysOf(rule);
  const closer = rule.key === 'field_required' && textForRequired(label?.name);
  // An app's text for `field_accepted` is for that rule alone, so its `field_required` covers the terms.
  if (closer === 'file_required') keys.unshift(closer);
  if (app) {
    for (const key of keys) {
      const text = yield* app.text(key, {
        ...(yield* paramsOfRule(key, rule, language)),
        ...about,
      });
      if (text) return { text, key };
    }
  }
  if (closer === 'field_accepted') keys.unshift(closer);
  const ownKey = keys.find((key) => ownTemplate(locale, key, en));
  if (!ownKey) {
    const general = yield* generalText(rule, about, language);
    const sent = (general ?? standard?.isPlain) && standard?.asSent();
    if (sent && !(general && TIMESTAMP.test(sent))) return { text: sent };
    if (general) return { text: general, key: 'field_invalid' };
  }
  const key = ownKey ?? keys[0];
  const params = yield* paramsOfRule(key, rule, language);
  const text = localeText(locale, key, { ...params, ...about }, en, fillLimit);
  const hasOwnLabel = /\{(?:label|field)\}/.test(ownTemplate(locale, key, en) ?? '');
  return { text, key, needsLabel: !isHidden && !hasOwnLabel && !isAboutField(key, text, label) };
}

/** Drops a text if its field has a better one. */
export function withoutWeaker<Text extends RuleText>(texts: Text[]): Text[] {
  const fieldsOf = (some: Text[]): Set<string> => new Set(some.map(({ field }) => field));
  const explained = fieldsOf(texts.filter(({ isVague }) => !isVague));
  // A field that takes an integer or a float fails as both, and does not need a whole number.
  const numbers = fieldsOf(texts.filter(({ rule }) => rule === 'field_number'));
  return texts.filter(
    ({ field, isVague, rule }) =>
      !field || !(isVague ? explained.has(field) : rule === 'field_integer' && numbers.has(field)),
  );
}
