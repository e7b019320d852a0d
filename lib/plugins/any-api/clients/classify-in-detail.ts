import type { Classify, Failure } from '../../../core/read/failure.js';
import { isErrorStatus } from '../../../core/status.js';
import { asObject, asString, attempt, withCauses } from '../../../core/support/values.js';
import { classifyAnyError, STATUS_IN_MESSAGE } from './sdk-recognisers.js';

/** The status of a call, where the one on its error is known to be another. */
function trueStatusOf({ error, status, response, isFromSdk }: Failure): unknown {
  // Nuxt invents a 500 for an axios 0.27 error, whose message keeps the truth.
  if (status === 500 && !response)
    return Number(STATUS_IN_MESSAGE.exec(asString(error.message))?.[1]);
  // Supabase Storage answers most refusals with a 400, and gives the true status as a text.
  if (status === 400 && isFromSdk && !response) return Number(error.statusCode);
  // A tRPC batch answers 207 and gives each call its own status.
  return asObject(asObject(error.shape).data).httpStatus;
}

/** Did the app give its h3 error a message, where h3 would have copied the cause's? */
const hasOwnWords = ({ error, status }: Failure): boolean =>
  status !== 500 &&
  'statusMessage' in error &&
  !!error.message &&
  !withCauses(error.cause).some(({ message }) => message === error.message);

/** The guards need only the kind of a failure, so these details are added in a step of their own. */
export const classifyInDetail: Classify = (error) => {
  const failure = classifyAnyError(error);
  if (failure?.kind !== 'http') return failure;
  const status = attempt(() => trueStatusOf(failure));
  failure.hasOwnWords = attempt(() => hasOwnWords(failure));
  if (isErrorStatus(status)) failure.status = status;
  return failure;
};
