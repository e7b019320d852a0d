import { lineOf, type MessageLine } from '../message/error-message.js';
import type { BuiltInKey, MessageKey, Situation } from '../message/text-keys.js';
import type { Task } from '../support/task.js';
import { localeText, ownTemplate } from './built-in-text.js';
import { CORE_ENGLISH } from './english.js';
import { formatWait, toSpan } from './format-wait.js';
import { type Language, olderText, ownText, say } from './language.js';
import { entryOf } from './locale.js';

const firstSentenceOf = (text: string): string => text.replace(/([.。।]).+/, '$1');

/** A text without its advice to try again, for use before a line that says when to try again. */
function* sayShort(language: Language, key: BuiltInKey): Task<string> {
  const shortKey = `${key}_short` as BuiltInKey;
  if (!entryOf(CORE_ENGLISH.messages, shortKey)) return yield* say(language, key);
  const { locale, app } = language;
  const ofApp = app && (yield* app.text(shortKey, {}));
  if (ofApp) return ofApp;
  const full = yield* say(language, key);
  const short = localeText(locale, shortKey);
  // An app may have replaced the full text alone.
  return full.startsWith(firstSentenceOf(short)) ? short : full;
}

/** If an app translates only Paysera's keys, the broader text is the one in its user's language. */
export function* translatedKey(
  language: Language,
  key: BuiltInKey,
  broader: MessageKey | undefined,
): Task<BuiltInKey> {
  const isBetter =
    broader && !(yield* ownText(language, key)) && (yield* olderText(language, broader));
  return isBetter ? broader : key;
}

/** The built-in text for a failure: its situation's, or else the one under `key`. */
export function* sayAdvice(
  language: Language,
  key: BuiltInKey,
  situation: Situation | undefined,
  hasWaitLine: boolean,
): Task<MessageLine[]> {
  if (!situation)
    return [lineOf(yield* (hasWaitLine ? sayShort : say)(language, key), 'builtIn', key)];
  const own = yield* ownText(language, situation);
  const exact = lineOf(own ?? localeText(language.locale, situation), 'builtIn', situation);
  // A general text would invite repeating the part of a batch that went through.
  if (own || situation === 'partly_done') return [exact];

  // If the app's translations lack this text, prefer their general text to English.
  // For an unconfirmed write, add the English warning too.
  const older = yield* olderText(language, key);
  if (!older) return [exact];
  const general = lineOf(older, 'builtIn', key);
  return situation === 'unconfirmed' ? [general, exact] : [general];
}

/** "Try again in 2 minutes.", wholly in one language. */
export function* sayWait({ locale, app }: Language, seconds: number): Task<string> {
  const span = toSpan(seconds);
  const whenOfApp = app && (yield* app.text(`in_${span.unit}`, { count: span.count }));
  const when = whenOfApp ?? formatWait(span, locale);
  const ofApp = app && (yield* app.text('wait', { when, seconds }));
  if (ofApp) return ofApp;
  return localeText(locale, 'wait', {
    when: formatWait(span, ownTemplate(locale, 'wait') ? locale : CORE_ENGLISH),
  });
}
