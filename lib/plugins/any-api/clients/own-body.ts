import type { Failure } from '../../../core/read/failure.js';
import {
  asObject,
  asString,
  isObject,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import { isErrorName } from '../body/error-names.js';
import { grpcStatusOf, nameOfCode } from './status-of-code.js';

/** With codes, lists of errors, waits and ids, these are what an error says of itself. */
const DESCRIBING_MEMBERS = ['details', 'meta', 'detail', 'title', 'param', 'path', 'hint'];
/** What SDKs put around the server's text: `[not_found] …`, `5 NOT_FOUND: …`, `… [409]` */
const DECORATION = /^\[\w+\] |^\d+ [A-Z_]+: | \[\d{3}\]$/g;
/** A name is a code, as in AWS's `NoSuchKey`, unless it only names the SDK's class. */
const NAME_OF_A_CLASS = /Error$|Api|Http|Rest/;

/** Does this member describe the error? The others are the SDK's own, and may hold the request. */
export const isAboutTheError = (key: string): boolean =>
  DESCRIBING_MEMBERS.includes(key) || (key !== 'cause' && isErrorName(key));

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
export function hasDeveloperMessageOnly({ error, code }: Failure): boolean {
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
  if (hasDeveloperMessageOnly(failure)) return { code };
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

/** The body that an `Error` holds, for the `asBody` option. A bug's message stays out of it. */
export function bodyOfAnyError(error: UnknownObject): UnknownObject | undefined {
  const isValidation = [error.issues, error.errors, error.details].some(isObject);
  if (isValidation) return { ...descriptionOf(error), message: undefined };
  // PostgREST's body, which has a `hint`, may come as an Error.
  if ('hint' in error) return { ...descriptionOf(error), message: error.message };
}

/** A body with a `type` may pass for an event of a stream, whose other members would be lost. */
export const mayBeABody = ({ kind, status }: Failure, { type, stack }: UnknownObject): boolean =>
  kind === 'http' && !status && !!type && !stack;
