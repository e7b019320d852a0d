import { ownValue } from '../../../core/support/values.js';

/** gRPC's codes in the order of their numbers, from 1, each with the HTTP status that it stands for. */
const GRPC_STATUSES: Record<string, number> = {
  cancelled: 499,
  unknown: 500,
  invalid_argument: 400,
  deadline_exceeded: 504,
  not_found: 404,
  already_exists: 409,
  permission_denied: 403,
  resource_exhausted: 429,
  failed_precondition: 400,
  aborted: 409,
  out_of_range: 400,
  unimplemented: 501,
  internal: 500,
  unavailable: 503,
  data_loss: 500,
  unauthenticated: 401,
};

/** `functions/not-found` and `NOT_FOUND` both give `not_found`. */
const bareCode = (code: string): string =>
  code
    .slice(code.lastIndexOf('/') + 1)
    .toLowerCase()
    .replace(/-/g, '_');

/** What GraphQL servers and SDKs call the same failures. */
const OTHER_CODES: [number, RegExp][] = [
  [401, /^(?:unauthorized|(?:auth_)?not_authenticated)$/],
  [403, /^(?:forbidden|access_denied|(?:auth_)?not_authorized)$/],
  [404, /^object_not_found$/],
  [429, /^(?:too_many_requests|rate_limit|throttled)/],
  [503, /^overloaded/],
  [422, /^(?:bad_user_input$|invalid_|wrong_|weak_|missing_)/],
];

/** Gives a gRPC number its name. Any other code stays as it is. */
export const nameOfCode = (code: string): string => Object.keys(GRPC_STATUSES)[+code - 1] ?? code;

export const grpcStatusOf = (code: string): number | undefined =>
  ownValue(GRPC_STATUSES, bareCode(nameOfCode(code)));

export function statusOfCode(code: string): number | undefined {
  const name = bareCode(code);
  return ownValue(GRPC_STATUSES, name) ?? OTHER_CODES.find(([, names]) => names.test(name))?.[0];
}
