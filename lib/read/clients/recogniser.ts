import { asObject, type UnknownObject } from '../../support/values.js';
import { type Clues, cluesOf } from './clues.js';
import type { Failure, FailureKind } from './failure.js';

/** What a recogniser found. The status and the response default to those of the clues. */
export type Finding = Pick<Failure, 'kind'> & Partial<Failure>;

/**
 * One way in which a failed request shows in a thrown object. Its name is the function's, which a
 * minifier drops from the guards.
 */
export type Recogniser = (clues: Clues) => Finding | false | undefined;

export const ANSWERED: Finding = { kind: 'http' };
export const NO_ANSWER: Finding = { kind: 'network' };
export const TIMED_OUT: Finding = { kind: 'timeout' };
export const CANCELLED: Finding = { kind: 'cancelled' };

/** Tells why a signal fired: `AbortSignal.timeout` aborts a request too. */
export const kindOfAbort = (signal: unknown): FailureKind =>
  asObject(asObject(signal).reason).name === 'TimeoutError' ? 'timeout' : 'cancelled';

/** Tells why no answer came, where only words are left of the error. */
export function findingInWords(text: string): Finding {
  if (/timed? ?out/i.test(text)) return TIMED_OUT;
  return /abort|cancel/i.test(text) ? CANCELLED : NO_ANSWER;
}

/** The first recogniser that finds a failure decides. Those of the clients come first. */
export function classifyBy(
  error: UnknownObject,
  ofClients: Recogniser[],
  ofSdks: Recogniser[],
): Failure | null {
  const clues = cluesOf(error);
  for (const table of [ofClients, ofSdks]) {
    for (const recognise of table) {
      const finding = recognise(clues);
      if (!finding) continue;
      const status = finding.kind === 'http' ? clues.status : null;
      const isSdk = table === ofSdks;
      return {
        status,
        error,
        response: clues.response,
        recogniser: recognise.name,
        isSdk,
        ...finding,
      };
    }
  }
  return null;
}
