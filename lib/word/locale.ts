import type { CommonField } from '../support/common-fields.js';
import type { FieldKey } from '../interpret/stock/field-rule.js';

/** The name of a built-in text that every locale has. */
export type MessageKey =
  | 'network_error'
  | 'timeout'
  | 'cancelled'
  | 'unknown'
  | 'invalid_request'
  | 'invalid_parameters'
  | 'unauthorized'
  | 'payment_required'
  | 'forbidden'
  | 'not_found'
  | 'not_supported'
  | 'conflict'
  | 'gone'
  | 'too_large'
  | 'unsupported_format'
  | 'locked'
  | 'too_many_requests'
  | 'legal'
  | 'internal_server_error'
  | 'unavailable'
  | 'wait'
  | 'more'
  | 'error_code';

/** The name of a built-in text that a locale may lack. */
export type OptionalKey = FieldKey | 'unconfirmed' | 'reload' | 'in_time';

/** The name of any built-in text. */
export type TextKey = MessageKey | OptionalKey;

/** The values that a built-in text may hold, written `{name}` in a locale. */
export type MessageParams = {
  /** For `wait`: "in 2 minutes", in the locale's language. */
  when?: string;
  /** For `wait`. */
  seconds?: number;
  /** For `more`: how many messages were left out. */
  count?: number;
  /** For `error_code`: the reference. */
  correlationId?: string;
  /** For a field's rule with one limit. */
  limit?: number;
  /** For a field's rule with a range. */
  min?: number;
  /** For a field's rule with a range. */
  max?: number;
};

/**
 * The built-in texts in one language.
 * @example const brazilian: Locale = { ...pt, code: 'pt-BR' };
 */
export interface Locale {
  /** A BCP 47 tag, for `Intl`. */
  readonly code: string;
  readonly messages: Readonly<Record<MessageKey, string> & Partial<Record<OptionalKey, string>>>;
  /** The names of common fields. */
  readonly labels?: Readonly<Partial<Record<CommonField, string>>>;
  /** Set on the English that stands in when the app chose no locale. */
  readonly isDefault?: boolean;
}

/**
 * Supplies a built-in text. Where it gives nothing, the locale's text is used.
 * It is asked for every `TextKey`: declare `key` as one to name the optional keys.
 */
export type Translator = (key: MessageKey, params: MessageParams, locale: Locale) => unknown;
