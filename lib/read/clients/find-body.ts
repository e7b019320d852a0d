import {
  asObject,
  asString,
  isFunction,
  isObject,
  isString,
  ownValue,
  peek,
  type UnknownObject,
} from '../../support/values.js';
import { graphQlErrorsOf } from './error-parts.js';
import type { Failure } from './failure.js';
import { isAboutTheError } from './own-body.js';
import { isAnErrorBody } from './own-members.js';

/** The names under which clients keep a body, on the response or on the error. The first wins. */
const BODY_MEMBERS =
  'shape responseJSON responseText responseBody bodyText bodyAsText result rawResponse text _data body payload data raw error response value info'.split(
    ' ',
  );

/** What in-house clients call it: `errorData`, `parsedBody`, `json`, but not `requestBody` */
const OTHER_NAME_OF_A_BODY =
  /^(?:response|error|parsed|raw)?_?(?:body|payload|json|problem|data|text)$/i;

/** A form may have a `message` and a `code` too. */
const WHAT_WAS_SENT = /^(?:req|input|variables|params|args|form|values)/;

/** An h3 error that wraps ofetch's has this message, and the reply's body in `data`. */
const OFETCH_MESSAGE = /^\[[A-Z]+\] "/;

export const isStream = (value: unknown): boolean =>
  isFunction(asObject(value).getReader ?? asObject(value).pipe);

/** An error that h3's `createError` made, or would make of this. It is its own body. */
export function isH3Error({ error, response }: Failure): boolean {
  if (response || !isString(error.message) || !(error.statusCode || error.statusMessage))
    return false;
  // An app's own Error may have a `statusCode` and `data` too, and its message is not for users.
  return 'statusMessage' in error || ('data' in error && !(error instanceof Error));
}

function bodyOfH3Error({ message, statusMessage, data, body }: UnknownObject): unknown {
  return OFETCH_MESSAGE.test(asString(message))
    ? data
    : { message, statusMessage, data, ...asObject(body) };
}

/** A fetch Response's own getters are the app's to use. An XHR's may throw. */
const memberOf = (holder: UnknownObject, key: string): unknown =>
  isFunction(holder.clone) ? ownValue(holder, key) : peek(holder, key);

const mayHoldTheBody = (error: UnknownObject, key: string): boolean =>
  OTHER_NAME_OF_A_BODY.test(key) ||
  (isAnErrorBody(asObject(peek(error, key))) && !isAboutTheError(key) && !WHAT_WAS_SENT.test(key));

/** The first body that the response or else the error holds. Failing that, the last empty one. */
function bodyHeldBy({ error, response, isSdk }: Failure): unknown {
  const { data } = response ?? error;
  const isBody = (value: unknown): boolean => {
    const isAReply = isObject(value) && (value === response || value === error.rawResponse);
    // An SDK has read its own stream, and so has a client that keeps `data` beside it.
    const wasRead = isStream(value) && (isSdk || (data !== undefined && value !== data));
    return !isFunction(value) && !isAReply && !wasRead;
  };
  let empty: unknown;
  for (const holder of [response, error, error.meta, error.detail].filter(isObject)) {
    const ownNames =
      holder === response ? [] : Object.keys(error).filter((key) => mayHoldTheBody(error, key));
    for (const key of BODY_MEMBERS.concat(ownNames)) {
      const value = memberOf(holder, key);
      if (value === undefined || !isBody(value)) continue;
      if (value !== null && value !== '') return value;
      empty = value;
    }
  }
  return empty;
}

/** Finds the body as the client left it: parsed, text, bytes, a stream or an unread `Response`. */
export function findBody(failure: Failure): unknown {
  const { error, response } = failure;
  const errors = graphQlErrorsOf(error);
  if (errors) return { errors };
  if (isH3Error(failure)) return bodyOfH3Error(error);

  const held = bodyHeldBy(failure);
  if (held != null && held !== '') return held;

  const reply = response ?? error;
  if (isFunction(reply.getBody)) return reply.getBody();
  if (response?.errors) return response;
  if (!isFunction(reply.clone)) return held;
  // A client that has read its Response may have kept what it found there.
  return (reply.bodyUsed && (error.errors ?? error.cause)) || reply;
}
