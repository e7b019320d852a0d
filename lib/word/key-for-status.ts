import type { MessageKey } from './locale.js';

/** The name of a text that can be `main`. */
type FailureKey = Exclude<MessageKey, 'wait' | 'more' | 'error_code'>;

const KEY_BY_STATUS: Record<number, FailureKey> = {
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

export function keyForStatus(status: number | null): FailureKey {
  if (status === null || status < 400) return 'unknown';
  return KEY_BY_STATUS[status] ?? (status < 500 ? 'invalid_request' : 'internal_server_error');
}
