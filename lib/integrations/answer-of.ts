import type { ErrorMessage } from '../message/error-message.js';
import type { ErrorResolver } from '../create-error-resolver.js';
import type { ResolveOptions } from '../options.js';
import { lastResort } from '../word/last-resort.js';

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
