import { isH3Error } from '../../../core/read/clients.js';
import type { Failure } from '../../../core/read/failure.js';
import { type HeaderMap, toHeaderMap } from '../../../core/read/headers.js';
import type { RawReply } from '../../../core/read/read-reply.js';
import { isStream } from '../../../core/read/read-stream.js';
import {
  asObject,
  asString,
  attempt,
  isFunction,
  isObject,
  ownValue,
  peek,
  type UnknownObject,
} from '../../../core/support/values.js';
import { isAboutTheError, ownBodyOf } from './own-body.js';
import { graphQlErrorsOf, isAnErrorBody } from './own-members.js';
import { grpcStatusOf } from './status-of-code.js';

/** An h3 error that wraps ofetch's has this message, and the reply's body in `data`. */
const WRAPS_OFETCH = /^\[[A-Z]+\] "/;

function bodyOfH3Error({ message, statusMessage, data, body }: UnknownObject): unknown {
  return WRAPS_OFETCH.test(asString(message))
    ? data
    : { message, statusMessage, data, ...asObject(body) };
}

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

/** A fetch Response's own getters are the app's to use. An XHR's may throw. */
const safeMember = (holder: UnknownObject, key: string): unknown =>
  isFunction(holder.clone) ? ownValue(holder, key) : peek(holder, key);

const mayHoldTheBody = (error: UnknownObject, key: string): boolean =>
  OTHER_NAME_OF_A_BODY.test(key) ||
  (isAnErrorBody(asObject(peek(error, key))) && !isAboutTheError(key) && !WHAT_WAS_SENT.test(key));

/** The first body that the response or else the error holds. Failing that, the last empty one. */
function bodyHeldBy({ error, response, isFromSdk }: Failure): unknown {
  const { data } = response ?? error;
  const isBody = (value: unknown): boolean => {
    const isAReply = isObject(value) && (value === response || value === error.rawResponse);
    // An SDK has read its own stream, and so has a client that keeps `data` beside it.
    const wasRead = isStream(value) && (isFromSdk || (data !== undefined && value !== data));
    return !isFunction(value) && !isAReply && !wasRead;
  };
  let empty: unknown;
  for (const holder of [response, error, error.meta, error.detail].filter(isObject)) {
    const ownNames =
      holder === response ? [] : Object.keys(error).filter((key) => mayHoldTheBody(error, key));
    for (const key of BODY_MEMBERS.concat(ownNames)) {
      const value = safeMember(holder, key);
      if (value === undefined || !isBody(value)) continue;
      if (value !== null && value !== '') return value;
      empty = value;
    }
  }
  return empty;
}

/** Finds the body as the client left it: parsed, text, bytes, a stream or an unread `Response`. */
function findBody(failure: Failure): unknown {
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

/** A reply that gives its headers only by name is asked for these. */
const ASKED_HEADERS = ['retry-after', 'date', 'x-request-id'];

function findHeaders({ error, response }: Failure): HeaderMap {
  const xhr = (error.xhr ?? error) as Partial<XMLHttpRequest>;
  const lines = xhr.getAllResponseHeaders?.().matchAll(/^([\w-]+): (.*)/gm);
  if (lines) return toHeaderMap(new Map([...lines].map(([, name, value]) => [name, value])));

  const headers = [
    response?.headers,
    error.headers,
    error.responseHeaders,
    error.metadata,
    asObject(error.rawResponse).headers,
  ].find(isObject);
  const { getHeader } = asObject(response);
  if (headers || !isFunction(getHeader)) return toHeaderMap(headers);
  return toHeaderMap(new Map(ASKED_HEADERS.map((name) => [name, getHeader.call(response, name)])));
}

/** Each part is read on its own, so that a broken body costs neither the status nor the headers. */
export function findAnyReply(failure: Failure): RawReply {
  const body = failure.body ?? attempt(() => findBody(failure));
  return {
    status: failure.status ?? grpcStatusOf(failure.code ?? '') ?? null,
    headers: attempt(() => findHeaders(failure)) ?? {},
    body,
    ownBody: 'body' in failure ? undefined : attempt(() => ownBodyOf(failure, body)),
  };
}
