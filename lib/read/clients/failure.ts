import type { FailureKind } from '../../message/error-message.js';
import { isStatusIn } from '../../support/status.js';
import type { UnknownObject } from '../../support/values.js';

export type { FailureKind };

/** A failed request, found in a thrown value or down its causes. */
export interface Failure {
  kind: FailureKind;
  status: number | null;
  /** The link of the cause chain that tells of the failure. */
  error: UnknownObject;
  /** The error whose causes led to it, if that lay in a batch or under a member. */
  wrapper?: unknown;
  /** The client's response object, if the error has one. */
  response?: UnknownObject;
  /** The name of the row that recognised it. */
  recogniser: string;
  /** Only the recognisers for SDKs know it, so an app may be handling it as no failed request. */
  isSdk?: boolean;
  /** The SDK's code, which may stand for a status. */
  code?: string;
  /** The body, where it is known without looking. */
  body?: unknown;
  /** What to tell the user, where the kind and the status do not tell it. */
  advice?: 'reload' | 'too_large';
}

/** Judges one thrown object, without looking down its causes. */
export type Classify = (error: UnknownObject) => Failure | undefined;

const RETRYABLE_STATUSES = [408, 425, 429, 502, 503, 504];

/** Could the same request succeed later? */
export const isRetryable = (kind: FailureKind | 'other', status: number | null): boolean =>
  kind === 'network' || kind === 'timeout' || isStatusIn(RETRYABLE_STATUSES, status);
