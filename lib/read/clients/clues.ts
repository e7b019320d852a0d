import { asObject, asString, type UnknownObject, isObject } from '../../support/values.js';

/** What the recognisers look at, read once from one thrown object. */
export interface Clues {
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

/** How axios, ky and ofetch word a status. */
export const STATUS_IN_MESSAGE =
  /^(?:Request failed with status code|\[[A-Z]+\] "\S*":) ([45]\d\d)/;
const ABOUT_A_SOCKET = /socket|connect\b|addr/;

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
    (hasAny(error, SIGNS_OF_A_REPLY)
      ? [error.statusCode, error.status].find(Number.isInteger)
      : null);
  // Nuxt invents a 500 for an axios 0.27 error, whose message keeps the truth.
  if (status === 500 && !response) return Number(STATUS_IN_MESSAGE.exec(message)?.[1] ?? status);
  return Number.isInteger(status) ? (status as number) : null;
}

/** Some SDKs keep the status on the error, and the body in `response`. */
const isBodyOf = (error: UnknownObject, response: UnknownObject): boolean =>
  !!error.status && !('headers' in response) && ('message' in response || !('data' in response));

export function cluesOf(error: UnknownObject): Clues {
  const settings = error.config ?? error.options;
  const attached = error.response ?? asObject(error.meta).response;
  const response =
    isObject(attached) && (settings || !isBodyOf(error, attached)) ? attached : undefined;
  const name = asString(error.name);
  const message = asString(error.message);
  const isAboutAFile = error.errno && error.path;
  const isFromTransport =
    settings ||
    error.method ||
    'response' in error ||
    ('errno' in error && !isAboutAFile) ||
    ABOUT_A_SOCKET.test(message);
  return {
    error,
    name,
    names: name + asString(error.constructor?.name),
    message,
    response,
    status: statusOf(error, response, message),
    settings,
    // Beside a status and headers, a code such as `ConnectionLimit` is the server's.
    transportCode: isFromTransport && !(error.headers && error.status) ? asString(error.code) : '',
  };
}

/** GraphQL clients report a failed operation with no status. */
export const graphQlErrorsOf = (error: UnknownObject): unknown =>
  error.name === 'CombinedGraphQLErrors'
    ? error.errors
    : asObject(error.graphQLErrors).length && error.graphQLErrors;
