import type { MessageKey, OptionalKey } from '../message/text-keys.js';
import type { CommonField } from '../support/common-fields.js';
import type { LaterLabels, LaterTexts } from './later-keys.js';

/** The values that a built-in text may hold, written `{name}` in a locale. */
export type MessageParams = {
  /** For `wait`: "in 2 minutes", in the locale's language. */
  when?: string;
  /** For `wait`. */
  seconds?: number;
  /** For `more`: how many messages were left out. For `in_minutes` and its kin: how many. */
  count?: number;
  /** For `error_code`: the reference. */
  correlationId?: string;
  /** For a field's rule with one limit. */
  limit?: number;
  /** For a field's rule with a range. */
  min?: number;
  /** For a field's rule with a range. */
  max?: number;
  /** For a rule with a date, as `2027-03-01`. A locale writes it out. */
  date?: string;
  /** For `field_file_size` and `file_under`: "2 MB". `limit` has the bytes. */
  size?: string;
  /** For `field_file_types`: "PNG or JPEG". */
  types?: string;
  /** For a comparison with another field: its label. */
  other?: string;
  /** For every rule: the field's path. */
  field?: string;
  /** For every rule: the field's name in the user's language. */
  label?: string;
  /** For `row` and `item`. */
  number?: number;
  /** For `labelled`: the message that follows the label. */
  text?: string;
  /** For `listed` and `either`. */
  first?: string;
  /** For `listed` and `either`. */
  last?: string;
};

type Messages = Readonly<Record<MessageKey, string> & Partial<Record<OptionalKey, string>>>;
type Labels = Readonly<Partial<Record<CommonField, string>>>;

/** The numbers that take one plural form, such as `few`. It is data, so that a locale can be serialised. */
export interface PluralRange {
  form: string;
  from: number;
  to: number;
  /** The range is of what remains after dividing by this. */
  modulo?: number;
}

/**
 * The built-in texts in one language.
 * @example const brazilian: Locale = { ...pt, code: 'pt-BR' };
 */
export interface Locale {
  /** A BCP 47 tag, for `Intl`. */
  readonly code: string;
  readonly messages: Messages & LaterTexts;
  /** The names of common fields. */
  readonly labels?: Labels & LaterLabels;
  /** The plural forms of whole numbers, for an engine with no `Intl.PluralRules`. The first that fits counts. */
  readonly plurals?: readonly PluralRange[];
  /** The verbs that open a server's fragment, between spaces. After a label they get no capital. */
  readonly verbs?: string;
  /** A regular expression for the start of a fragment that joins its label directly, as は does in Japanese. */
  readonly particles?: string;
  /** The user's language, where the app named one that differs from `code`. */
  readonly language?: string;
  /** Set on the English that stands in when the app chose no locale. */
  readonly isDefault?: boolean;
}

/**
 * Supplies a built-in text. Where it gives nothing, the locale's text is used.
 * Declare `key` as `AnyTextKey` to name every key that it is asked for.
 */
export type Translator = (key: MessageKey, params: MessageParams, locale: Locale) => unknown;

/** A locale's text or label under any key. */
export const entryOf = (entries: object | undefined, key: string): string | undefined =>
  (entries as Record<string, string | undefined> | undefined)?.[key];
