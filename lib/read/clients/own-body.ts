import { isErrorStatus } from '../../support/status.js';
import {
  asObject,
  asString,
  type UnknownObject,
  isObject,
  isString,
} from '../../support/values.js';
import { lookUpKey } from '../body/vocabulary.js';
import type { Failure } from './failure.js';
import { grpcStatusOf, nameOfCode } from './status-of-code.js';

/** With codes, lists of errors, waits and ids, these are what an error says of itself. */
const DESCRIBING_MEMBERS = ['details', 'meta', 'detail', 'title', 'param', 'path', 'hint'];
const DESCRIBING_ROLES = ['code', 'errors', 'wait', 'reference'];
/** What SDKs put around the server's text: `[not_found] …`, `5 NOT_FOUND: …`, `… [409]` */
const DECORATION = /^\[\w+\] |^\d+ [A-Z_]+: | \[\d{3}\]$/g;
/** A name is a code, as in AWS's `NoSuchKey`, unless it only names the SDK's class. */
const NAME_OF_A_CLASS = /Error$|Api|Http|Rest/;

/** Does this member describe the error? The others are the SDK's own, and may hold the request. */
export const isAboutTheError = (key: string): boolean =>
  DESCRIBING_MEMBERS.includes(key) ||
  (key !== 'cause' && DESCRIBING_ROLES.includes(lookUpKey(key).role));

function descriptionOf(error: UnknownObject): UnknownObject {
  // These may be getters of the error's class.
  const keys = ['code', 'errors', 'issues', ...DESCRIBING_MEMBERS, ...Object.keys(error)];
  return Object.fromEntries(
    keys
      .filter((key) => isAboutTheError(key) && error[key] != null)
      .map((key) => [key, error[key]]),
  );
}

/** Firebase writes its own messages, for developers. Only a failed call passes on the server's. */
export function isMute({ error, code }: Failure): boolean {
  if (!code || error.metadata || error.meta) return false;
  return !code.includes('/') || !grpcStatusOf(code) || asString(error.message).includes(code);
}

/** An HTTP client's message tells of the request, never what the server said. */
const isOfAnHttpClient = (error: UnknownObject): boolean =>
  !!(error.config ?? error.options ?? (!error.statusCode && error.request));

/** An SDK's error, with the members that an error's body would have. */
function asABody({ error, code }: Failure, data: unknown): UnknownObject {
  const name = asString(error.name);
  return {
    ...descriptionOf(error),
    ...(code && { code: nameOfCode(code) }),
    // AWS marks a service's errors with `$fault`, and their names are codes whatever they end in.
    name: NAME_OF_A_CLASS.test(name) && !error.$fault ? undefined : name,
    message: asString(error.message).replace(DECORATION, ''),
    data,
  };
}

/** The error as a body, where it says more than the body that it holds. */
export function ownBodyOf(failure: Failure, held: unknown): UnknownObject | undefined {
  const { error, response, code } = failure;
  if (isMute(failure)) return { code };
  // A body that has a message of its own says more than the object around it.
  if (isOfAnHttpClient(error) || asObject(held).message) return;

  const hasNoReply = !response && !('headers' in error);
  const isABodyPassedOn =
    hasNoReply && !(error instanceof Error) && !code && (error.message ?? error.title);
  if (isABodyPassedOn) return error;

  const hasReadItsResponse = held === response && response?.bodyUsed && error.code;
  const holdsOnlyData = hasNoReply && isString(error.code) && held === error.data;
  if (hasReadItsResponse || holdsOnlyData) return asABody(failure, error.data);
  return held === undefined ? asABody(failure, held) : undefined;
}

/** Takes a value with no sign of a request for a reply's body. A bug's message stays out of it. */
export function failureOfBody(value: unknown, found: Failure | null): Failure | null {
  const error = asObject(value);
  const status = error.status ?? error.statusCode;
  // A body may have a `status` of its own, such as 0 or 200.
  const isMistaken = Number.isInteger(status) && !isErrorStatus(status) && !('headers' in error);
  // One with a `type` may pass for an event of a stream, whose other members would be lost.
  const isEvent = found?.kind === 'http' && !found.status && !!error.type && !error.stack;
  if (!value || (found && !isMistaken && !isEvent)) return found;

  let body: unknown = value;
  if (value instanceof Error || (isString(error.stack) && isString(error.name))) {
    const isValidation = [error.issues, error.errors, error.details].some(isObject);
    // PostgREST's body, which has a `hint`, may come as an Error.
    if (!isValidation && !('hint' in error)) return null;
    body = { ...descriptionOf(error), message: isValidation ? undefined : error.message };
  }
  return {
    kind: 'http',
    status: isErrorStatus(status) ? status : null,
    error: {},
    body,
    recogniser: 'asBody',
  };
}
