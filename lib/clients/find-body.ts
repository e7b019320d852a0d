import { asBag, asString, isFunction, isString } from '../support/values.js';
import { graphQlErrorsOf } from './clues.js';
import type { Failure } from './failure.js';

/** Finds the body as the client left it: parsed, text, bytes, a stream or an unread `Response`. */
export function findBody({ error, response }: Failure): unknown {
  const { message, statusMessage, data } = error;
  const errors = graphQlErrorsOf(error);
  if (errors) return { errors };

  // An h3 error is its own body, unless it wraps an ofetch error: then `data` is the body.
  if (!response && isString(message) && (error.statusCode || statusMessage)) {
    // An app's own Error may have a `statusCode` and `data` too, and its message is not for users.
    if ('statusMessage' in error || ('data' in error && !(error instanceof Error))) {
      return /^\[[A-Z]+\] "/.test(message)
        ? data
        : { message, statusMessage, data, ...asBag(error.body) };
    }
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
