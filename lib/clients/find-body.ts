import { asBag, asString, isFunction, isString } from '../support/values.js';
import { graphQlErrorsOf } from './clues.js';
import type { Failure } from './failure.js';

/** An h3 error that wraps ofetch's has this message, and the reply's body in `data`. */
const OFETCH_MESSAGE = /^\[[A-Z]+\] "/;

/** An error that h3's `createError` made, or would make of this. It is its own body. */
export function isH3Error({ error, response }: Failure): boolean {
  if (response || !isString(error.message) || !(error.statusCode || error.statusMessage))
    return false;
  // An app's own Error may have a `statusCode` and `data` too, and its message is not for users.
  return 'statusMessage' in error || ('data' in error && !(error instanceof Error));
}

/** Finds the body as the client left it: parsed, text, bytes, a stream or an unread `Response`. */
export function findBody(failure: Failure): unknown {
  const { error, response } = failure;
  const { message, statusMessage, data } = error;
  const errors = graphQlErrorsOf(error);
  if (errors) return { errors };

  if (isH3Error(failure)) {
    const isCopy = OFETCH_MESSAGE.test(asString(message));
    return isCopy ? data : { message, statusMessage, data, ...asBag(error.body) };
  }

  const reply = response ?? error;
  const isFetchResponse = isFunction(reply.clone);
  return (
    error.shape ?? // tRPC
    asBag(error.meta).responseJSON ??
    error.bodyText ?? // Apollo
    error.result ??
    error.rawResponse ?? // superagent
    (asString(reply.text) || asString(error.text) || undefined) ??
    // The `body` of a fetch Response is the app's to read.
    (isFetchResponse ? reply._data : (reply.body ?? (reply.errors && reply))) ??
    reply.data ??
    data ??
    error.error ?? // Angular, openapi-fetch
    (isFetchResponse ? (error !== reply && error.body) || reply : undefined)
  );
}
