import {
  asBag,
  asString,
  attempt,
  type Bag,
  isFunction,
  isObject,
  isString,
} from '../support/values.js';
import { graphQlErrorsOf } from './clues.js';
import type { Failure } from './failure.js';

/** The names under which clients keep a body, on the response or on the error. The first wins. */
const BODY_MEMBERS =
  'shape responseJSON responseText responseBody bodyText bodyAsText result rawResponse text _data body payload data raw error response value'.split(
    ' ',
  );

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
  const { error, response, isSdk } = failure;
  const errors = graphQlErrorsOf(error);
  if (errors) return { errors };
  if (isH3Error(failure)) {
    const { message, statusMessage, data } = error;
    return OFETCH_MESSAGE.test(asString(message))
      ? data
      : { message, statusMessage, data, ...asBag(error.body) };
  }

  const reply = response ?? error;
  const isFetchResponse = isFunction(reply.clone);
  const isBody = (holder: Bag, key: string, value: unknown): boolean => {
    if (isFunction(value) || value === response || (key === 'rawResponse' && isObject(value)))
      return false;
    // The stream of a fetch Response is the app's to read, and an SDK has read its own.
    return !(key === 'body' && holder === reply && (isFetchResponse || (isSdk && isStream(value))));
  };
  const holders = [reply, error, error.meta, error.detail].filter(isObject);
  let empty: unknown;
  for (const key of BODY_MEMBERS) {
    for (const holder of holders) {
      // An XHR's `responseText` throws for a binary response type.
      const value = attempt(() => holder[key]);
      if (value === undefined || !isBody(holder, key, value)) continue;
      if (value !== null && value !== '') return value;
      empty = value;
    }
  }
  if (response?.errors) return response;
  return isFetchResponse ? (reply.bodyUsed && (error.errors ?? error.cause)) || reply : empty;
}

export const isStream = (value: unknown): boolean =>
  isFunction(asBag(value).getReader ?? asBag(value).pipe);
