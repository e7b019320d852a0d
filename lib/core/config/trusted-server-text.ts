import { restatesStatus } from '../interpret/status-words.js';
import { isErrorStatus, isServerStatus } from '../status.js';
import { MACHINE_SIGNS, SURE_SIGNS, sureSignIn } from '../support/sure-signs.js';
import { MAX_TEXT_LENGTH } from '../support/text.js';
import type { ErrorResponse } from './error-response.js';

function showsText(text: string, errorResponse: ErrorResponse, isFit?: boolean): boolean {
  const status = errorResponse.getStatus();
  const isRefusal = isErrorStatus(status) && !isServerStatus(status);
  // A code or a bare "Not Found" is not a message, whoever wrote it.
  const isMessage = text.length <= MAX_TEXT_LENGTH && !restatesStatus(text);
  return (
    !!isFit || (isRefusal && isMessage && !sureSignIn(text, [...SURE_SIGNS, ...MACHINE_SIGNS]))
  );
}

/**
 * For a server that writes its messages for users. It shows the text of a 4xx, unless that has a
 * sure sign of internals: a stack trace, SQL, a path, a host, a secret or markup.
 * @function
 * @example http.setServerText(trustedServerText);
 */
export const trustedServerText: (
  text: string,
  errorResponse: ErrorResponse,
  isFit?: boolean,
) => boolean = /* @__PURE__ */ Object.assign(showsText, { hidesServerFaults: true });
