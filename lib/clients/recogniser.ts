import { asBag } from '../support/values.js';
import type { Clues } from './clues.js';
import type { Failure, FailureKind } from './failure.js';

/** What a recogniser found. The status and the response default to those of the clues. */
export type Finding = Pick<Failure, 'kind'> & Partial<Failure>;

/** One way in which a failed request shows in a thrown object. */
export interface Recogniser {
  name: string;
  recognise: (clues: Clues) => Finding | false | null | undefined;
}

export const ANSWERED: Finding = { kind: 'http' };
export const NO_ANSWER: Finding = { kind: 'network' };
export const TIMED_OUT: Finding = { kind: 'timeout' };
export const CANCELLED: Finding = { kind: 'cancelled' };

/** Tells why a signal fired: `AbortSignal.timeout` aborts a request too. */
export const kindOfAbort = (signal: unknown): FailureKind =>
  asBag(asBag(signal).reason).name === 'TimeoutError' ? 'timeout' : 'cancelled';

/** Tells why no answer came, where only words are left of the error. */
export function findingInWords(text: string): Finding {
  if (/time(?:d )?out/i.test(text)) return TIMED_OUT;
  return /abort|cancel/i.test(text) ? CANCELLED : NO_ANSWER;
}
