import type { Action, ErrorKind } from './message/error-message.js';
import type { FailureKey, Situation } from './message/text-keys.js';

/** What an HTTP status tells by itself. */
interface StatusFacts {
  /** Its built-in text. */
  key: FailureKey;
  action: Action | null;
  situation?: Situation;
  /** The same request could succeed later. */
  isRetryable?: boolean;
  /** Its text says what to do, so it also follows a `fallback`. */
  hasAdvice?: boolean;
  /** A gateway passed the request on and lost sight of it. */
  isOutcomeUnknown?: boolean;
}

const NO_ERROR_STATUS: StatusFacts = { key: 'unknown', action: 'retry' };
const ANY_4XX: StatusFacts = { key: 'invalid_request', action: 'fix' };
const ANY_5XX: StatusFacts = {
  key: 'internal_server_error',
  action: 'contact',
};

/** How each status differs from its class. */
const STATUSES: Record<number, Partial<StatusFacts>> = {
  207: { situation: 'partly_done' },
  401: { key: 'unauthorized', action: 'signIn', hasAdvice: true },
  402: { key: 'payment_required', action: 'pay' },
  403: { key: 'forbidden', action: 'contact', hasAdvice: true },
  404: { key: 'not_found', action: null },
  405: { key: 'not_supported' },
  408: { key: 'timeout', action: 'retry', isRetryable: true },
  409: { key: 'conflict', action: 'reload' },
  410: { key: 'gone', action: null },
  412: { key: 'conflict', action: 'reload' },
  413: { key: 'too_large', hasAdvice: true },
  415: { key: 'unsupported_format' },
  419: { situation: 'reload' },
  422: { key: 'invalid_parameters' },
  423: { key: 'locked' },
  425: { key: 'unavailable', action: 'retry', isRetryable: true },
  429: { key: 'too_many_requests', action: 'wait', isRetryable: true, hasAdvice: true },
  451: { key: 'legal' },
  501: { key: 'not_supported' },
  502: { key: 'unavailable', action: 'retry', isRetryable: true, isOutcomeUnknown: true },
  503: { key: 'unavailable', action: 'wait', isRetryable: true, hasAdvice: true },
  504: { key: 'timeout', action: 'retry', isRetryable: true, isOutcomeUnknown: true },
  507: { situation: 'storage_full' },
  524: { isOutcomeUnknown: true },
};

export const SITUATION_ACTIONS: Record<Situation, Action> = {
  unconfirmed: 'check',
  partly_done: 'check',
  reload: 'reload',
  unauthorized: 'signIn',
  wrong_credentials: 'fix',
  already_exists: 'fix',
  quota_used: 'pay',
  storage_full: 'fix',
  in_use: 'fix',
  too_large: 'fix',
  forbidden: 'contact',
};

/** The built-in text for each way in which a request gets no answer. */
export const NO_ANSWER_KEYS: Partial<Record<ErrorKind, FailureKey>> = {
  network: 'network_error',
  timeout: 'timeout',
  cancelled: 'cancelled',
};

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

export const isServerStatus = (status: number | null): boolean => status !== null && status >= 500;

export function factsOf(status: number | null): StatusFacts {
  if (status === null) return NO_ERROR_STATUS;
  const ofErrorClass = isServerStatus(status) ? ANY_5XX : ANY_4XX;
  return { ...(status < 400 ? NO_ERROR_STATUS : ofErrorClass), ...STATUSES[status] };
}

/** These statuses refuse what the user entered. */
export const refusesInput = (status: number | null): boolean =>
  status === 400 || status === 409 || status === 422;

/** After these statuses a user may call support, who will ask for the reference. */
export const showsReference = (status: number): boolean =>
  isServerStatus(status) || [401, 403, 409].includes(status);

/** A body with no status, such as a form's own error, may be about the input too. */
export const isAboutInput = (status: number | null): boolean =>
  status === null || refusesInput(status);

export const gotNoAnswer = (kind: ErrorKind | undefined): boolean =>
  kind === 'network' || kind === 'timeout';

export const isRetryable = (kind: ErrorKind, status: number | null): boolean =>
  gotNoAnswer(kind) || !!factsOf(status).isRetryable;

export const actionFor = (kind: ErrorKind, status: number | null): Action | null =>
  kind === 'cancelled' ? null : factsOf(status).action;

/** The keys under which an app may have set something for a status: `404`, and then `4xx`. */
export const statusKeys = (status: number | null): string[] =>
  status ? [`${status}`, `${Math.floor(status / 100)}xx`] : [];

/** The highest status with this built-in text, if there is one. */
export function statusWithText(key: string): number | null {
  for (let status = 599; status >= 400; status--) if (factsOf(status).key === key) return status;
  return null;
}
