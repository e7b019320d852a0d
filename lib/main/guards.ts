import type { RequestFailure } from '../core/guards.js';
import type { FailureKind } from '../core/message/error-message.js';
import { gotNoAnswer } from '../core/status.js';
import { findFailures } from '../plugins/any-api/clients/find-failures.js';
import { classifyAnyError } from '../plugins/any-api/clients/sdk-recognisers.js';

const anyKindOf = (error: unknown): FailureKind | undefined =>
  findFailures(error, classifyAnyError)[0]?.kind;

export const isHttpError = (error: unknown): error is RequestFailure => !!anyKindOf(error);
export const isNetworkError = (error: unknown): error is RequestFailure<'network' | 'timeout'> =>
  gotNoAnswer(anyKindOf(error));
export const isTimeoutError = (error: unknown): error is RequestFailure<'timeout'> =>
  anyKindOf(error) === 'timeout';
export const isCancelledError = (error: unknown): error is RequestFailure<'cancelled'> =>
  anyKindOf(error) === 'cancelled';
