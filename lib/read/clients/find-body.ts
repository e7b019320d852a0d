import {
  asObject,
  asString,
  attempt,
  isFunction,
  isObject,
  isString,
  ownValue,
} from '../../support/values.js';
import { graphQlErrorsOf } from './clues.js';
import type { Failure } from './failure.js';

/** The names under which clients keep a body, on the response or on the error. The first wins. */
const BODY_MEMBERS =
  'shape responseJSON responseText responseBody bodyText bodyAsText result rawResponse text _data body payload data raw error response value info'.split(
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
      : { message, statusMessage, data, ...asObject(error.body) };
  }

  // axios's form is by far the most common, and is spared the search.
  if (error.config && response?.data && !isSdk) return response.data;

  const reply = response ?? error;
  const isFetchResponse = isFunction(reply.clone);
  const isBody = (key: string, value: unknown): boolean => {
    if (isFunction(value) || value === response || (key === 'rawResponse' && isObject(value)))
      return false;
    // An SDK has read its own stream.
    return !(isSdk && isStream(value));
  };
  const holders = [reply, error, error.meta, error.detail].filter(isObject);
  let empty: unknown;
  for (const key of BODY_MEMBERS) {
    for (const holder of holders) {
      // A fetch Response's own getters are the app's to use. An XHR's may throw.
      const value = attempt(() =>
        holder === reply && isFetchResponse ? ownValue(holder, key) : holder[key],
      );
      if (value === undefined || !isBody(key, value)) continue;
      if (value !== null && value !== '') return value;
      empty = value;
    }
  }
  if (response?.errors) return response;
  return isFetchResponse ? (reply.bodyUsed && (error.errors ?? error.cause)) || reply : empty;
}

export const isStream = (value: unknown): boolean =>
  isFunction(asObject(value).getReader ?? asObject(value).pipe);
