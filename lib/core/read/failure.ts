import type { FailureKind } from '../message/error-message.js';
import { asObject, type UnknownObject } from '../support/values.js';
import type { ErrorParts } from './error-parts.js';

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
  /** It does not come from an HTTP client, so an app may be handling it in the top config's `custom`. */
  isFromSdk?: boolean;
  /** The app gave this wrapper a message, so it counts before its cause. */
  hasOwnWords?: boolean;
  /** The SDK's code, which may stand for a status. */
  code?: string;
  /** The body, where it is known without looking. */
  body?: unknown;
  /** What to tell the user, where the kind and the status do not tell it. */
  advice?: 'reload' | 'too_large';
}

/** Judges one thrown object, without looking down its causes. */
export type Classify = (error: UnknownObject) => Failure | undefined;

/** What a recogniser knows of the failure. The status and the response default to the error's. */
export type Recognition = Pick<Failure, 'kind'> & Partial<Failure>;

/**
 * One way in which a failed request shows in a thrown object. Explanations show the name of the
 * function, so each row is a named function.
 */
export type Recogniser = (parts: ErrorParts) => Recognition | false | undefined;

export const ANSWERED: Recognition = { kind: 'http' };
export const NO_ANSWER: Recognition = { kind: 'network' };
export const TIMED_OUT: Recognition = { kind: 'timeout' };
export const CANCELLED: Recognition = { kind: 'cancelled' };

/** Tells why a signal fired: `AbortSignal.timeout` aborts a request too. */
export const kindOfAbort = (signal: unknown): FailureKind =>
  asObject(asObject(signal).reason).name === 'TimeoutError' ? 'timeout' : 'cancelled';

/** These follow the clients' wording, since a URL in the same text may hold any word. */
const TIMEOUT_TEXT = /TimeoutError|(?:^|to )timeout|timed out|TIMED?_?OUT/;
const ABORT_TEXT = /AbortError|^(?:abort|canceled)$|(?:was|is|user) aborted/;

/** Tells why no answer came. It is only for a text that is known to be of such a request. */
export function whyNoAnswer(text: string): Recognition {
  if (TIMEOUT_TEXT.test(text)) return TIMED_OUT;
  return ABORT_TEXT.test(text) ? CANCELLED : NO_ANSWER;
}

/** The first recogniser that finds a failure decides. */
export function classifyBy(parts: ErrorParts, recognisers: Recogniser[]): Failure | undefined {
  const { error, response } = parts;
  for (const recognise of recognisers) {
    const found = recognise(parts);
    if (!found) continue;
    const status = found.kind === 'http' ? parts.status : null;
    return { status, error, response, recogniser: recognise.name, ...found };
  }
}
