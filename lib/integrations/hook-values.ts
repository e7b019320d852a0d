import type { ErrorMessage } from '../message/error-message.js';
import { attempt } from '../support/values.js';

/** `error && …` and an empty message slot are common ways to say "no error". */
export const isNoError = (error: unknown): boolean =>
  error == null || error === false || error === '';

/** A parser may put anything into `parameters`, so what cannot be compared counts as different. */
export const isSameMessage = (a: ErrorMessage | null, b: ErrorMessage | null): boolean =>
  !!attempt(() => JSON.stringify(a) === JSON.stringify(b));
