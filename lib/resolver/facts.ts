import type { OnLimit } from '../support/limits.js';
import type { Failure } from '../clients/failure.js';
import { isStalePage } from './advice.js';
import { isServerStatus } from '../support/status.js';
import { attempt, peek } from '../support/values.js';
import type { BodyFacts } from '../body/body-facts.js';
import { readBody } from '../body/read-body.js';
import type { Reply } from '../reply/read-reply.js';
import { readReference } from '../reply/reference.js';
import { readQuotas, readWait } from '../reply/wait.js';

/** All that is known of a reply. None of its texts has been through the filter yet. */
export interface Facts extends Reply {
  body: BodyFacts;
  isRateLimited: boolean;
  isServerFault: boolean;
  isStalePage: boolean;
  waitSeconds: number | null;
  reference: string | null;
}

/** What an app may add to the reading of a reply. */
export interface ReadingHints {
  amendBody(body: BodyFacts, reply: Reply): void;
  referenceHeaders: readonly string[] | null;
}

export function readFacts(
  failure: Failure | null,
  reply: Reply,
  onLimit: OnLimit,
  now: number | undefined,
  hints: ReadingHints | undefined,
): Facts {
  const { status, headers, data } = reply;
  const body = readBody(reply.ownBody ?? data, status, onLimit);
  hints?.amendBody(body, reply);

  // APIs send their quotas on every reply, so they count only on a refusal.
  const isRefused = status === 429 || body.codes.includes('rate_limit_exceeded');
  const quotas = isRefused || status === 403 ? readQuotas(headers) : [];
  const isRateLimited = isRefused || quotas.some((quota) => quota.usedUp);
  const payseraWait = peek(peek(data, 'error_properties'), 'wait_for');
  return {
    status,
    headers,
    data,
    body,
    isRateLimited,
    isServerFault:
      isServerStatus(status) || body.isServerFault || peek(failure?.error, 'expose') === false,
    isStalePage: !!attempt(() => isStalePage(reply, body, failure)),
    waitSeconds: readWait(payseraWait, body.wait, headers, isRateLimited ? quotas : [], now),
    reference: readReference(headers, body.reference, hints?.referenceHeaders),
  };
}
