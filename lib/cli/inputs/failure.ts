import { asObject, asString, isString, peek } from '../../core/support/values.js';
import { type ResolveOptions, UserError } from '../../index.js';
import type { Capture } from '../../debug/index.js';

/** One failure from any input, in the form that `captureError` gives. */
export interface Failure extends Capture {
  /** Where in an OpenAPI document it came from, such as `example "day"`. */
  origin?: string;
  /** The document has neither a whole example nor a code for it. */
  isUndescribed?: boolean;
  /** The credentials that its request carried. The reply may repeat them. */
  secrets?: string[];
}

/** What a file holds. */
export interface Input {
  failures: Failure[];
  /** The parts of it that could not be read. */
  warnings: string[];
}

/** What axios throws where no answer came. */
const WITHOUT_ANSWER = {
  network: { code: 'ERR_NETWORK', message: 'Network Error' },
  timeout: { code: 'ETIMEDOUT', message: 'timeout exceeded' },
  cancelled: { code: 'ERR_CANCELED', message: 'canceled' },
};

/** Builds what an app would have caught. A request is given in axios's form, which every config reads. */
export function toError(failure: Failure): unknown {
  const { method, url, status, headers = {}, body, kind, redirected, error } = failure;
  if (failure.isUserError) return new UserError(asString(peek(error, 'message')), asObject(error));
  if (kind === 'other' || (error && !status))
    return isString(peek(error, 'message')) ? Object.assign(new Error(), error) : error;
  const config = { method: method?.toLowerCase(), url };
  if (!status && kind !== 'http')
    return { isAxiosError: true, config, request: {}, ...WITHOUT_ANSWER[kind ?? 'network'] };
  return {
    isAxiosError: true,
    config,
    request: {},
    message: `Request failed with status code ${status}`,
    response: { status: status || undefined, headers, data: body, redirected },
  };
}

/**
 * The present is the time of the recording, so that a result is the same on any day. With no such
 * time, a wait that is given as a date counts as unknown.
 */
export const optionsFor = ({ isWrite, time }: Failure): ResolveOptions => ({
  isWrite,
  now: Date.parse(time ?? '') || 0,
});
