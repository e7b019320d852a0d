import { isErrorStatus } from '../status.js';
import {
  asObject,
  attempt,
  isFunction,
  isObject,
  isString,
  type UnknownObject,
} from '../support/values.js';
import type { Classify, Failure } from './failure.js';
import { followCauses } from './follow-causes.js';
import { toHeaderMap } from './headers.js';
import type { RawReply } from './read-reply.js';
import { classifyClientError } from './recognisers.js';

/** Finds a failed request in what was thrown. The `anyApi` plugin replaces it. */
export interface Clients {
  classify: Classify;
  /** The failure that tells a user most comes first. */
  findFailures(thrown: unknown, classify: Classify): Failure[];
  findReply(failure: Failure): RawReply;
  /** May a body have been taken for this failure? */
  mayBeABody?(found: Failure, value: UnknownObject): boolean;
  /** The body that an `Error` holds, for the `asBody` option. */
  bodyOfError(error: UnknownObject): unknown;
}

/** An error that h3's `createError` made, or would make of this. It is its own body. */
export function isH3Error({ error, response }: Failure): boolean {
  if (response || !isString(error.message) || !(error.statusCode || error.statusMessage))
    return false;
  // An app's own Error may have a `statusCode` and `data` too, and its message is not for users.
  return 'statusMessage' in error || ('data' in error && !(error instanceof Error));
}

function findClientBody(failure: Failure): unknown {
  const { error, response = error } = failure;
  // These are the places of axios, ofetch and ky 2. With fetch and ky 1, the body is still unread.
  const parsed = response.data ?? response._data ?? error.data;
  return parsed ?? (isFunction(response.clone) ? response : response.body);
}

/** axios, fetch, ofetch and ky, also behind a `cause`. */
export const CORE_CLIENTS: Clients = {
  classify: classifyClientError,
  findFailures: (thrown, classify) => {
    const failure = followCauses(thrown, classify);
    return failure ? [failure] : [];
  },
  findReply: (failure) => ({
    status: failure.status,
    headers: attempt(() => toHeaderMap(failure.response?.headers ?? failure.error.headers)) ?? {},
    body: failure.body ?? attempt(() => findClientBody(failure)),
  }),
  bodyOfError: ({ errors, issues }) => isObject(errors ?? issues) && { errors: errors ?? issues },
};

/** For the `asBody` option: takes a value with no sign of a request for the body of a reply. */
export function failureOfBody(
  value: unknown,
  found: Failure | null,
  clients: Clients,
): Failure | null {
  const error = asObject(value);
  const status = error.status ?? error.statusCode;
  // A body may have a `status` of its own, such as 0 or 200.
  const isMistaken = Number.isInteger(status) && !isErrorStatus(status) && !('headers' in error);
  if (!value || (found && !isMistaken && !clients.mayBeABody?.(found, error))) return found;

  const isAnError = value instanceof Error || (isString(error.stack) && isString(error.name));
  const body = isAnError ? clients.bodyOfError(error) : value;
  if (!body) return null;
  return {
    kind: 'http',
    status: isErrorStatus(status) ? status : null,
    error: {},
    body,
    recogniser: 'asBody',
  };
}
