import { isErrorStatus } from '../status.js';
import { asString, isObject, type UnknownObject } from '../support/values.js';
import { SOCKET_MESSAGE } from './client-messages.js';

/** What the recognisers look at, read once from one thrown object. */
export interface ErrorParts {
  error: UnknownObject;
  name: string;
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

function statusOf(error: UnknownObject, response: UnknownObject | undefined): number | null {
  const status =
    response?.status ??
    response?.statusCode ??
    (hasAny(error, SIGNS_OF_A_REPLY) && [error.statusCode, error.status].find(Number.isInteger));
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

/** @param attached the reply that the error may hold */
export function partsOf(error: UnknownObject, attached = error.response): ErrorParts {
  const response = isObject(attached) ? attached : undefined;
  const message = asString(error.message);
  return {
    error,
    name: asString(error.name),
    message,
    response,
    status: statusOf(error, response),
    settings: error.config ?? error.options,
    transportCode: transportCodeOf(error, message),
  };
}
