import { isErrorStatus } from '../../support/status.js';
import {
  asObject,
  asString,
  type UnknownObject,
  isObject,
  isString,
} from '../../support/values.js';
import type { Failure } from './failure.js';
import { grpcStatusOf, nameOfCode } from './status-of-code.js';

/** What an error may say of itself. Its other members are the SDK's own, and may hold the request. */
const SPOKEN_MEMBERS = [
  'code',
  'Code',
  'errors',
  'issues',
  'inner',
  'details',
  'meta',
  'detail',
  'title',
  'param',
  'path',
  'requestId',
];
/** What SDKs put around the server's text: `[not_found] …`, `5 NOT_FOUND: …`, `… [409]` */
const DECORATION = /^\[\w+\] |^\d+ [A-Z_]+: | \[\d{3}\]$/g;
/** A name is a code, as in AWS's `NoSuchKey`, unless it only names the SDK's class. */
const NAME_OF_A_CLASS = /Error$|Api|Http|Rest/;

const spokenBy = (error: UnknownObject): UnknownObject =>
  Object.fromEntries(
    SPOKEN_MEMBERS.filter((key) => error[key] != null).map((key) => [key, error[key]]),
  );

/** Firebase writes its own messages, for developers. Only a failed call passes on the server's. */
export function isMute({ error, code }: Failure): boolean {
  if (!code || error.metadata || error.meta) return false;
  return !code.includes('/') || !grpcStatusOf(code) || asString(error.message).includes(code);
}

/** The error as a body, where it holds none or has only `data` beside its own code and message. */
export function ownBodyOf(failure: Failure, held: unknown): UnknownObject | undefined {
  const { error, response, code } = failure;
  if (isMute(failure)) return { code };
  // An HTTP client's message tells of the request, never what the server said.
  if (error.config ?? error.options ?? error.request) return;
  const isBare = !response && !('headers' in error);
  // A body that has a message of its own says more than the object around it.
  if (asObject(held).message) return;
  if (!(error instanceof Error) && isBare && !code && (error.message ?? error.title)) return error;
  const wasRead = held === response && response?.bodyUsed && error.code;
  if (held !== undefined && !wasRead && !(isBare && isString(error.code) && held === error.data))
    return;
  const name = asString(error.name);
  return {
    ...spokenBy(error),
    ...(code && { code: nameOfCode(code) }),
    // AWS marks a service's errors with `$fault`, and their names are codes whatever they end in.
    name: NAME_OF_A_CLASS.test(name) && !error.$fault ? undefined : name,
    message: asString(error.message).replace(DECORATION, ''),
    data: wasRead ? error.data : held,
  };
}

/** Takes a value with no sign of a request for a reply's body. A bug's message stays out of it. */
export function failureOfBody(value: unknown, found: Failure | null): Failure | null {
  const error = asObject(value);
  const status = error.status ?? error.statusCode;
  // A body may have a `status` of its own, such as 0 or 200.
  const isMistaken = Number.isInteger(status) && !isErrorStatus(status) && !('headers' in error);
  if (!value || (found && !isMistaken)) return found;

  let body: unknown = value;
  if (value instanceof Error || (isString(error.stack) && isString(error.name))) {
    const isValidation = [error.issues, error.errors, error.details].some(isObject);
    // PostgREST's body, which has a `hint`, may come as an Error.
    if (!isValidation && !('hint' in error)) return null;
    body = { ...spokenBy(error), message: isValidation ? undefined : error.message };
  }
  return {
    kind: 'http',
    status: isErrorStatus(status) ? status : null,
    error: {},
    body,
    recogniser: 'asBody',
  };
}
