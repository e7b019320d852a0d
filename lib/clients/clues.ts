import { asBag, asString, type Bag, isObject } from '../support/values.js';

/** What the recognisers look at, read once from one thrown object. */
export interface Clues {
  error: Bag;
  name: string;
  message: string;
  response: Bag | undefined;
  status: number | null;
  /** The settings of the request, where the client keeps them on its error. */
  settings: unknown;
  /** The error's code, if it comes from a connection. Apps and files have such codes too. */
  transportCode: string;
}

/** A status counts only beside one of these: apps' own errors have statuses too. */
const SIGNS_OF_A_REPLY = [
  'response',
  'headers',
  'data',
  'body',
  'rawResponse',
  'statusText',
  'statusMessage',
  'config',
];

const AXIOS_STATUS_MESSAGE = /^Request failed with status code (\d{3})$/;
const ABOUT_A_SOCKET = /socket|connect\b/;

function statusOf(error: Bag, response: Bag | undefined, message: string): number | null {
  const status =
    // A tRPC batch answers 207 and gives each call its own status.
    asBag(asBag(error.shape).data).httpStatus ??
    error.originalStatus ??
    response?.status ??
    response?.statusCode ??
    (SIGNS_OF_A_REPLY.some((key) => key in error) ? (error.statusCode ?? error.status) : null);
  // Nuxt invents a 500 for an axios 0.27 error, whose message keeps the truth.
  if (status === 500 && !response) return Number(AXIOS_STATUS_MESSAGE.exec(message)?.[1] ?? status);
  return Number.isInteger(status) ? Number(status) : null;
}

export function cluesOf(error: Bag): Clues {
  const attached = error.response ?? asBag(error.meta).response;
  const response = isObject(attached) ? attached : undefined;
  const message = asString(error.message);
  const settings = error.config ?? error.options;
  const isAboutAFile = error.errno && error.path;
  const isFromTransport =
    settings ||
    error.method ||
    'response' in error ||
    ('errno' in error && !isAboutAFile) ||
    ABOUT_A_SOCKET.test(message);
  return {
    error,
    name: asString(error.name),
    message,
    response,
    status: statusOf(error, response, message),
    settings,
    transportCode: isFromTransport ? asString(error.code) : '',
  };
}

/** GraphQL clients report a failed operation with no status. */
export const graphQlErrorsOf = (error: Bag): unknown =>
  error.name === 'CombinedGraphQLErrors'
    ? error.errors
    : asBag(error.graphQLErrors).length && error.graphQLErrors;
