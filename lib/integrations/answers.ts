import type { ResolveOptions } from '../core/config/options.js';
import type { ErrorResolver } from '../core/create-error-resolver.js';
import { lastResort } from '../core/last-resort.js';
import type { ErrorMessage } from '../core/message/error-message.js';
import { attempt } from '../core/support/values.js';

/** Asks a resolver that may be the app's own wrapper, and so may fail. */
export async function answerOf(
  resolver: ErrorResolver,
  error: unknown,
  options: ResolveOptions | undefined,
): Promise<ErrorMessage> {
  try {
    return await resolver(error, options);
  } catch {
    return lastResort();
  }
}

/** `error && …` and an empty message slot are common ways to say "no error". */
export const isNoError = (error: unknown): boolean =>
  error == null || error === false || error === '';

/** A parser may put anything into `parameters`, so what cannot be compared counts as different. */
export const isSameMessage = (a: ErrorMessage | null, b: ErrorMessage | null): boolean =>
  !!attempt(() => JSON.stringify(a) === JSON.stringify(b));
