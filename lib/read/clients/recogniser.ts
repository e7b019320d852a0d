import { asObject, type UnknownObject } from '../../support/values.js';
import { type ErrorParts, partsOf } from './error-parts.js';
import type { Failure, FailureKind } from './failure.js';

/** What a recogniser knows of the failure. The status and the response default to the error's. */
export type Match = Pick<Failure, 'kind'> & Partial<Failure>;

/**
 * One way in which a failed request shows in a thrown object. Its name is the function's, which a
 * minifier drops from the guards.
 */
export type Recogniser = (parts: ErrorParts) => Match | false | undefined;

export const ANSWERED: Match = { kind: 'http' };
export const NO_ANSWER: Match = { kind: 'network' };
export const TIMED_OUT: Match = { kind: 'timeout' };
export const CANCELLED: Match = { kind: 'cancelled' };

/** Tells why a signal fired: `AbortSignal.timeout` aborts a request too. */
export const kindOfAbort = (signal: unknown): FailureKind =>
  asObject(asObject(signal).reason).name === 'TimeoutError' ? 'timeout' : 'cancelled';

/** These follow the clients' wording, since a URL in the same text may hold any word. */
const TIMEOUT_TEXT = /TimeoutError|(?:^|to )timeout|timed out|TIMED?_?OUT/;
const ABORT_TEXT = /AbortError|^(?:abort|canceled)$| aborted/;

/** Tells why no answer came. It is only for a text that is known to be of such a request. */
export function whyNoAnswer(text: string): Match {
  if (TIMEOUT_TEXT.test(text)) return TIMED_OUT;
  return ABORT_TEXT.test(text) ? CANCELLED : NO_ANSWER;
}

/** The first recogniser that finds a failure decides. Those of the clients come first. */
export function classifyBy(
  error: UnknownObject,
  ofClients: Recogniser[],
  ofSdks: Recogniser[],
): Failure | undefined {
  const parts = partsOf(error);
  for (const recognise of [...ofClients, ...ofSdks]) {
    const match = recognise(parts);
    if (!match) continue;
    return {
      status: match.kind === 'http' ? parts.status : null,
      error,
      response: parts.response,
      recogniser: recognise.name,
      isSdk: ofSdks.includes(recognise),
      ...match,
    };
  }
}
