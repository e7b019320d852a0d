import { isErrorStatus } from '../status.js';
import { asObject, asString, isObject, type UnknownObject } from '../support/values.js';
import { SOCKET_MESSAGE, STATUS_IN_MESSAGE } from './client-messages.js';

/** What the recognisers look at, read once from one thrown object. */
export interface ErrorParts {
  error: UnknownObject;
  name: string;
  /** With the name of its class, as some SDKs leave `name` as it is. */
  names: string;
  message: string;
  response: UnknownObject | undefined;
  status: number | null;
  /** The settings of the request, where the client keeps them on its error. */
  settings: unknown;
  /** The error's code, if it comes from a connection. Apps and files have such codes too. */
  transportCode: string;
}

/** A status counts only beside one of these: apps' own errors have statuses too. */
export const SIGNS_OF_A_REPLY = [
  'response',
  'headers',
  'data',
  'body',
  'rawResponse',
  'statusText',
  'statusMessage',
  'config',
];

export const hasAny = (object: UnknownObject, keys: string[]): boolean =>
  keys.some((key) => key in object);

function statusOf(
  error: UnknownObject,
  response: UnknownObject | undefined,
  message: string,
): number | null {
  const status =
    // A tRPC batch answers 207 and gives each call its own status.
    asObject(asObject(error.shape).data).httpStatus ??
    error.originalStatus ??
    response?.status ??
    response?.statusCode ??
    (hasAny(error, SIGNS_OF_A_REPLY) && [error.statusCode, error.status].find(Number.isInteger));
  // Nuxt invents a 500 for an axios 0.27 error, whose message keeps the truth.
  if (status === 500 && !response) return +(STATUS_IN_MESSAGE.exec(message)?.[1] ?? status);
  return Number.isInteger(status) ? (status as number) : null;
}

function transportCodeOf(error: UnknownObject, message: string): string {
  const code = asString(error.code);
  const isAboutAFile = error.errno && error.path;
  const isFromTransport =
    hasAny(error, ['config', 'options', 'request', 'response', 'method']) ||
    ('errno' in error && !isAboutAFile) ||
    code.includes('UND_ERR') ||
    SOCKET_MESSAGE.test(message);
  // Beside an error status, a code such as `SESSION_TIMEOUT` is the server's.
  return isFromTransport && !isErrorStatus(error.status ?? error.statusCode) ? code : '';
}

/** Some SDKs keep the status on the error, and the body in `response`. */
const isBodyOf = (error: UnknownObject, response: UnknownObject): boolean =>
  !!error.status && !('headers' in response) && ('message' in response || !('data' in response));

export function partsOf(error: UnknownObject): ErrorParts {
  const settings = error.config ?? error.options;
  const attached = error.response ?? asObject(error.meta).response;
  const response =
    isObject(attached) && (settings || !isBodyOf(error, attached)) ? attached : undefined;
  const message = asString(error.message);
  return {
    error,
    name: asString(error.name),
    names: asString(error.name) + asString(error.constructor?.name),
    message,
    response,
    status: statusOf(error, response, message),
    settings,
    transportCode: transportCodeOf(error, message),
  };
}
