import type { Action, ErrorKind } from '../message/error-message.js';
import { isRetryable } from '../read/clients/failure.js';

const ACTION_BY_STATUS: Record<number, Action | null> = {
  401: 'signIn',
  402: 'pay',
  403: 'contact',
  404: null,
  409: 'reload',
  410: null,
  412: 'reload',
  419: 'reload',
  429: 'wait',
  503: 'wait',
  507: 'fix',
};

/** What the user can do next, as far as the kind and the status tell it. */
export function actionFor(kind: ErrorKind, status: number | null): Action | null {
  if (kind === 'cancelled') return null;
  if (status === null || status < 400) return 'retry';
  const action = ACTION_BY_STATUS[status];
  if (action !== undefined) return action;
  if (isRetryable(kind, status)) return 'retry';
  return status < 500 ? 'fix' : 'contact';
}
