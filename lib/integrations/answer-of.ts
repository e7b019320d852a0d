import { ErrorMessage } from '../message/error-message.js';
import type { ErrorResolver } from '../create-error-resolver.js';
import type { ResolveOptions } from '../options.js';
import { EN_FAILURES } from '../word/english-failures.js';

/** Asks a resolver that may be the app's own wrapper, and so may fail. */
export async function answerOf(
  resolver: ErrorResolver,
  error: unknown,
  options: ResolveOptions | undefined,
): Promise<ErrorMessage> {
  try {
    return await resolver(error, options);
  } catch {
    const message = new ErrorMessage(EN_FAILURES.unknown);
    message.rule = 'builtIn';
    message.action = 'retry';
    return message;
  }
}
