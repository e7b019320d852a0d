import { isErrorStatus } from '../../support/status.js';
import { type UnknownObject } from '../../support/values.js';
import { hasAny, SIGNS_OF_A_REPLY, STATUS_IN_MESSAGE } from './clues.js';
import { moduleThatDidNotLoad } from './module-that-did-not-load.js';
import { ownMembersOf } from './own-members.js';
import { CANCELLED, findingInWords, NO_ANSWER, type Recogniser } from './recogniser.js';

const LAST_GRPC_CODE = 16;
const STATUS_MEMBERS = ['status', 'statusCode', 'httpStatusCode', 'code'];
const SIGNS_IN_AN_SDK = [
  'expose',
  'title',
  'errors',
  'error',
  'detail',
  'value',
  'info',
  '__isAuthError',
];
/** `ApiError`, `HttpError`, `ResponseError`, `FetchError`, `RestError` */
const NAME_OF_A_CALL = /Api|API|Http|HTTP|Response|Fetch|RestE/;
const NAME_OF_NO_ANSWER = /Abort|Timeout|Connection/;
const NAME_OF_AN_RPC = /Rpc|Twirp/;
/** `auth/network-request-failed`, `cancelled`, and gRPC's number for a cancellation. */
const CODE_OF_NO_ANSWER = /network|cancel|^1$/i;
/** These are tried on `name: message`. A message may itself open with a name. */
const FETCH_FAILED =
  /: fetch failed$|TypeError: (?:(?:Failed to fetch|Load failed)$|Network(?:Error| request))/;
const CLIENT_GAVE_UP =
  /^(?:\w*: )?(?:Abort|(?:Request)?Timeout)Error|^\w+Error: (?:Network Error|timeout of|connect E)/;

const errorStatusIn = (object: UnknownObject): number | undefined =>
  STATUS_MEMBERS.map((key) => object[key]).find(isErrorStatus);

/** General rules for what SDKs throw, and for errors that lost their form. They follow the clients'. */
export const SDK_RECOGNISERS: Recogniser[] = [
  moduleThatDidNotLoad,
  // TanStack Query's Error('CancelledError'), and Next.js's Error('NEXT_REDIRECT')
  function interruption({ message }) {
    return (message === 'CancelledError' || message === 'NEXT_REDIRECT') && CANCELLED;
  },
  // { output: { statusCode: 404, headers, payload } }
  function replyOneLevelDown({ error }) {
    const held = ownMembersOf(error).filter((member) => errorStatusIn(member) && !member.message);
    const response =
      held.find((member) => hasAny(member, SIGNS_OF_A_REPLY)) ??
      held.find((member) => 'data' in error || member.httpStatusCode);
    return response && { kind: 'http', status: errorStatusIn(response), response };
  },
  // { status: 404, expose: true }, { name: 'ApiError', status: 404 }
  function statusBesideASign({ error, names }) {
    const isCall = NAME_OF_A_CALL.test(names);
    const status = errorStatusIn(error);
    if (!status) return isCall && error.status === 0 && NO_ANSWER;
    return (
      (isCall || hasAny(error, SIGNS_OF_A_REPLY) || hasAny(error, SIGNS_IN_AN_SDK)) && {
        kind: 'http',
        status,
      }
    );
  },
  // { code: 5, details, metadata }, { name: 'FirebaseError', code: 'auth/weak-password' }
  function codeOfAnSdk({ error, name, message }) {
    const code = String(error.code);
    const isGrpc =
      NAME_OF_AN_RPC.test(name) ||
      (+code <= LAST_GRPC_CODE && !!error.metadata && 'details' in error);
    const isNamespaced = code.includes('/') && ('errorInfo' in error || message.includes(code));
    if (!isGrpc && !isNamespaced && name !== 'FirebaseError') return false;
    if (CODE_OF_NO_ANSWER.test(code)) return code.includes('network') ? NO_ANSWER : CANCELLED;
    return { kind: 'http', code };
  },
  // APIConnectionTimeoutError { status: undefined }
  function unansweredCallByName({ error, names }) {
    return (
      ('status' in error || 'headers' in error) &&
      NAME_OF_NO_ANSWER.test(names) &&
      findingInWords(names)
    );
  },
  // { name: 'AxiosError', message: 'Request failed with status code 403' }
  function statusInTheMessage({ message }) {
    const status = STATUS_IN_MESSAGE.exec(message)?.[1];
    return !!status && { kind: 'http', status: +status, body: '' };
  },
  // { name: 'TypeError', message: 'Failed to fetch' }, { message: 'TypeError: fetch failed' }
  function noAnswerInTheMessage({ name, message }) {
    const text = `${name}: ${message}`;
    return (FETCH_FAILED.test(text) || CLIENT_GAVE_UP.test(text)) && findingInWords(text);
  },
];
