import type { Meaning } from '../interpret/interpret.js';
import type { DefaultVerdict, FieldRule } from '../interpret/verdict.js';
import { lineOf, type MessageLine } from '../message/error-message.js';
import type { BuiltInKey, RuleKey } from '../message/text-keys.js';
import type { Code, Issue } from '../read/body.js';
import { nameOfField } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { ownValue } from '../support/values.js';
import { isEnglish, localeText, ownTemplate } from './built-in-text.js';
import { CORE_ENGLISH } from './english.js';
import { entryOf, type Locale, type MessageParams } from './locale.js';
import type { fill } from './template.js';

/** The app's text for a code. */
export interface CodeText {
  text: string;
  code: Code;
}

/** A field's name as the user reads it. */
export interface Label {
  text: string;
  /** The words of the path's last name. */
  name: string;
  isFromApp?: boolean;
  isEnglish: boolean;
}

/** The app's own words. Each method gives `undefined` if the app has none. */
export interface AppWords {
  /** From the catalog or the translator, in place of a built-in text. */
  text(key: BuiltInKey, params: MessageParams): Task<string | undefined>;
  /** From the translator alone. */
  translation(key: BuiltInKey, params: MessageParams): Task<string | undefined>;
  /** From the catalog or `setFieldLabels`, with the code of its language. */
  label(field: string): Task<{ text: string; code: string } | undefined>;
  /** From `errorData` or the catalog, for the first of these codes that has a text. */
  codeText(codes: Code[]): Task<CodeText | undefined>;
}

/** A text with the label that it is shown with, if it needs one. */
export interface Line {
  field: string;
  text: string;
  source: MessageLine['source'];
  key?: string;
  label?: Label;
  issue?: Issue;
}

/** Joins a text and its label. The `anyApi` and `validators` plugins replace it. */
export interface LineWriter {
  /** Does a text name its field itself, so that it needs no label? */
  namesField(text: string, label: Label): boolean;
  /** What tells a line apart from others with the same text, such as its field or row. */
  placeOf(line: Line): string;
  /** @param lines all the lines of the message, so that like ones can be told apart */
  write(line: Line, lines: Line[], language: Language): Task<string>;
  /** Drops the texts that say only what a translated built-in text says. */
  withoutKnown?(meaning: Meaning, language: Language): Task<Pick<Meaning, 'issues' | 'sentences'>>;
  /** Is this a fragment such as "is reserved"? */
  lacksSubject?(text: string, locale: Locale): boolean;
  /** A text as the filter should see it, if its field's raw path will be replaced. */
  withoutPath?(this: void, text: string, field: string): string;
  withLabelForPath?(
    text: string,
    field: string,
    label: Label,
    language: Language,
  ): { text: string; needsLabel: boolean };
}

/** What is known of a field's text, for a comparison with the field's other texts. */
export interface RuleText {
  field: string;
  rule?: RuleKey;
  /** It says no more than that something is wrong with the field. */
  isVague?: boolean;
}

/** The built-in words for fields. The `validators` plugin replaces it. */
export interface FieldWording {
  english: Locale;
  /** The locale's name for a field, if it has one. */
  labelIn(field: string, locale: Locale): string | undefined;
  /** The text for a rule, with its key unless it is the server's own text. */
  textForRule(
    rule: FieldRule,
    verdict: DefaultVerdict | undefined,
    about: MessageParams,
    language: Language,
    label: Label | undefined,
  ): Task<{ text: string; key?: BuiltInKey; needsLabel?: boolean }>;
  /** Fills a text whose parameters may hold a date. */
  fill?: typeof fill;
  /** Drops a text if its field has a better one. */
  withoutWeaker?<Text extends RuleText>(texts: Text[]): Text[];
  /** Does a sentence say only that the form has errors? */
  isSummary?(text: string): boolean;
  /** Is this a field that no user fills in, such as `token`? */
  isHiddenInput?(field: string): boolean;
}

export const CORE_WORDING: FieldWording = {
  english: CORE_ENGLISH,
  labelIn: (field, { labels }) =>
    ownValue(labels as Record<string, string>, nameOfField(field).replace(/ /g, '_')),
  *textForRule({ key }, _, about, language) {
    const text = yield* say(language, key, about);
    return { text, key, needsLabel: text === entryOf(language.locale.messages, key) };
  },
};

/** Where the words for a user come from. */
export interface Language {
  locale: Locale;
  app: AppWords | undefined;
  wording: FieldWording;
  writer: LineWriter;
}

/** The app's or the locale's version of a built-in text. It is `undefined` if there is only the built-in English. */
export function* ownText(
  { locale, app }: Language,
  key: BuiltInKey,
  params: MessageParams = {},
): Task<string | undefined> {
  return (
    (app && (yield* app.text(key, params))) ??
    (ownTemplate(locale, key) && localeText(locale, key, params))
  );
}

/** A built-in text: the app's, else the locale's, else the English one. */
export function* say(language: Language, key: BuiltInKey, params?: MessageParams): Task<string> {
  return (
    (yield* ownText(language, key, params)) ??
    localeText(language.locale, key, params, language.wording.english)
  );
}

/** The same as a line of the message. */
export function* sayLine(
  language: Language,
  key: BuiltInKey,
  params?: MessageParams,
): Task<MessageLine> {
  return lineOf(yield* say(language, key, params), 'builtIn', key);
}

/** The text under an older key, for an app whose translations lack a newer one. */
export function* olderText(
  language: Language,
  key: BuiltInKey,
  params: MessageParams = {},
): Task<string | undefined> {
  const { locale, app } = language;
  // An English locale lacks no key, but its translator may speak another language.
  return isEnglish(locale)
    ? app && (yield* app.translation(key, params))
    : yield* ownText(language, key, params);
}

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur)\b/;

/** Keeps a left-to-right label, id or sentence from turning the direction of a right-to-left line. */
export const isolate = (text: string, { code }: Locale): string =>
  RIGHT_TO_LEFT.test(code) && /^[^\u0590-\u08FF]+$/.test(text) ? `\u2068${text}\u2069` : text;
