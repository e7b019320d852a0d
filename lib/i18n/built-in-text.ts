import { asBag, isObject, isText } from '../support/values.js';
import type { Locale, MessageKey, MessageParams } from './locale.js';
import { en } from './locales/en.js';

export const DEFAULT_LOCALE: Locale = { ...en, isDefault: true };

export const isLocale = (value: unknown): value is Locale =>
  isText(asBag(value).code) && isObject(asBag(value).messages);

const KEY_BY_STATUS: Record<number, MessageKey> = {
  401: 'unauthorized',
  402: 'payment_required',
  403: 'forbidden',
  404: 'not_found',
  405: 'not_supported',
  408: 'timeout',
  409: 'conflict',
  410: 'gone',
  412: 'conflict',
  413: 'too_large',
  415: 'unsupported_format',
  422: 'invalid_parameters',
  423: 'locked',
  425: 'unavailable',
  429: 'too_many_requests',
  451: 'legal',
  501: 'not_supported',
  502: 'unavailable',
  503: 'unavailable',
  504: 'timeout',
};

export function keyForStatus(status: number | null): MessageKey {
  if (status === null || status < 400) return 'unknown';
  return KEY_BY_STATUS[status] ?? (status < 500 ? 'invalid_request' : 'internal_server_error');
}

/** An app's own locale may lack a key, so English fills the gaps. */
export function builtInText(locale: Locale, key: MessageKey, params?: MessageParams): string {
  const own = locale.messages[key];
  const text = isText(own) ? own : en.messages[key];
  return params
    ? text.replace(/\{(\w+)\}/g, (_, name: keyof MessageParams) => `${params[name]}`)
    : text;
}
