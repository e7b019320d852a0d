import { FETCH_MESSAGE, SOCKET_MESSAGE } from '../../../core/read/client-messages.js';
import {
  type ErrorParts,
  hasAny,
  partsOf,
  SIGNS_OF_A_REPLY,
} from '../../../core/read/error-parts.js';
import {
  ANSWERED,
  CANCELLED,
  type Classify,
  classifyBy,
  NO_ANSWER,
  type Recogniser,
  type Recognition,
  whyNoAnswer,
} from '../../../core/read/failure.js';
import { CLIENT_RECOGNISERS, GENERAL_RECOGNISERS } from '../../../core/read/recognisers.js';
import { isErrorStatus } from '../../../core/status.js';
import { asObject, asString, isObject, type UnknownObject } from '../../../core/support/values.js';
import { graphQlErrorsOf, isAnErrorBody, ownKeysOf, ownMembersOf } from './own-members.js';

const LAST_GRPC_CODE = 16;
/** `status_code`, `httpStatus`, `responseCode`, but not `exitCode` */
const NAME_OF_A_STATUS = /^(?:http|response)?_?(?:status_?code|status|code)$/i;
const SIGNS_IN_AN_SDK = [
  ...SIGNS_OF_A_REPLY,
  'expose',
  'title',
  'errors',
  'error',
  'detail',
  'value',
  'info',
  'getBody',
  '__isAuthError',
];
/** `url`, `requestUrl`, `payload`, `responseBody`, `errorData`, `httpStatusText`, but not `helpUrl` */
const PART_OF_AN_EXCHANGE =
  /^(?:http|request|response|error)?_?(?:url|uri|endpoint|method|body|payload|json|problem|data|text|result|(?:status|reason)_?(?:text|message|phrase))$/i;
/** `ApiError`, `HttpError`, `ResponseError`, `FetchError`, `RestError` */
const NAME_OF_A_CALL = /Api|API|Http|HTTP|Response|Fetch|RestE/;
const NAME_OF_NO_ANSWER = /(?:Abort|Timeout|Connection)Error/;
/** Not `MongoNetworkError`, which says nothing of the user's connection. */
const NAME_OF_A_NETWORK_ERROR = /^(?:Error)?NetworkError/;
const NAME_OF_AN_RPC = /Rpc|Twirp/;

/** `auth/popup-closed-by-user`, `a0.session.user_cancelled`, `ERR_REQUEST_CANCELED`, "Popup closed" */
const CLOSED_BY_THE_USER =
  /^(?:\w+\/|a0.\w+.)?(?:popup.closed|(?:user|sign.in|redirect|err_request).cancell?ed|cancelled.popup.request)(?:.by.user)?$/i;
/** `storage/canceled`, and gRPC's name and number for a cancellation. */
const SDK_CANCEL_CODE = /^(?:\w+\/)?cancell?ed$|^1$/i;
/** ethers' code, and EIP-1193's. Apps use that number too, so a wallet's words must come with it. */
const DECLINED_IN_A_WALLET = /^(?:action_rejected |4001 .*user ?(?:rejected|denied|cancel))/i;
const SDK_NETWORK_CODE = /\/network-/;

/** Electron's `net::ERR_NAME_NOT_RESOLVED`, but not its codes for files; and Tauri's sentence. */
const NATIVE_MESSAGE =
  /(?:net::|^)ERR_(?:INTERNET|NAME_NOT|NETWORK|CONNECTION|TIMED)|error sending request for /;
/** Capacitor's code is the class of Android's exception, or the domain of iOS's error. */
const NATIVE_CODE = /^(?:UnknownHost|Connect|Socket\w*)Exception|NSURLError/;

/** This is tried on `name: message`. A message may itself open with a name. */
const ABORTED_BY_NAME = /^(?:\w*: )?(?:Abort|(?:Request)?Timeout)Error/;

/** An error's name with the name of its class, as some SDKs leave `name` as it is. */
const namesOf = (error: UnknownObject): string =>
  asString(error.name) + asString(error.constructor?.name);

/** How axios, ky and ofetch word a status. */
export const STATUS_IN_MESSAGE =
  /^(?:Request failed with status code|\[[A-Z]+\] "\S*":) ([45]\d\d)/;

/** XHR gives 0 where no answer came, and some clients a negative number. */
const isNoStatus = (status: unknown): boolean =>
  Number.isInteger(status) && (status as number) <= 0;

const AXIOS_MESSAGE = /^(?:Network Error$|timeout of \d+ms)/;

/** Turbopack's words, and Safari's where the server sent its start page for a file that is gone. */
const CHUNK_NOT_LOADED = /^Failed to load chunk \S+ from|valid JavaScript MIME/;

/** ofetch puts the reason at the end. */
const OFETCH_MESSAGE = /": <no response> (.*)/;

/** Recognises a request with no answer by the message that ofetch, axios or Node gave it. */
function noAnswerByMessage(message: string): Recognition | false {
  const reason = OFETCH_MESSAGE.exec(message)?.[1];
  const isKnown = !!reason || AXIOS_MESSAGE.test(message) || SOCKET_MESSAGE.test(message);
  return isKnown && whyNoAnswer(reason ?? message);
}

/** Finds a status of 400 to 599 in any spelling, or behind the getter methods of a reply. */
function errorStatusIn(object: UnknownObject): number | undefined {
  return [
    // A class may keep these on its prototype.
    object.status,
    object.statusCode,
    ...ownKeysOf(object).map((key) => NAME_OF_A_STATUS.test(key) && object[key]),
    object.getBody && (object as { getStatus?(): unknown }).getStatus?.(),
  ].find(isErrorStatus);
}

const hasSignOfAReply = (error: UnknownObject): boolean =>
  hasAny(error, SIGNS_IN_AN_SDK) ||
  ownKeysOf(error).some((key) => PART_OF_AN_EXCHANGE.test(key)) ||
  ownMembersOf(error).some(isAnErrorBody) ||
  // An app's own exception has details too, and a stack.
  (!!error.details && !error.stack);

/** General ways to know what SDKs throw, and errors that lost their form. They follow the clients'. */
export const SDK_RECOGNISERS: Recogniser[] = [
  // Error('net::ERR_INTERNET_DISCONNECTED'), { code: 'UnknownHostException' }
  function nativeNetworkError({ error, message }) {
    const isKnown = NATIVE_MESSAGE.test(message) || NATIVE_CODE.test(asString(error.code));
    return isKnown && whyNoAnswer(message);
  },
  // TanStack Query's Error('CancelledError'), and Next.js's Error('NEXT_REDIRECT')
  function interruption({ message }) {
    return (message === 'CancelledError' || message === 'NEXT_REDIRECT') && CANCELLED;
  },
  // { code: 'auth/popup-closed-by-user' }, { errorCode: 'user_cancelled' }
  function signInWindowClosed({ error, message }) {
    const texts = [error.code, error.errorCode, error.error, error.type, message];
    const wasClosed = texts.some((text) => CLOSED_BY_THE_USER.test(asString(text)));
    return wasClosed && !errorStatusIn(error) && CANCELLED;
  },
  // { code: 4001, message: 'User rejected the request.' }, { code: 'ACTION_REJECTED' }
  function declinedInAWallet({ error, name, message }) {
    const text = `${String(error.code)} ${name}: ${message}`;
    return DECLINED_IN_A_WALLET.test(text) && !errorStatusIn(error) && CANCELLED;
  },
  // { output: { statusCode: 404, headers, payload } }, { originalResponse: { getStatus, getBody } }
  function replyOneLevelDown({ error }) {
    const held = ownMembersOf(error).filter((member) => errorStatusIn(member) && !member.message);
    const response =
      held.find((member) => hasAny(member, SIGNS_OF_A_REPLY) || member.getBody) ??
      held.find((member) => 'data' in error || member.httpStatusCode);
    return response && { kind: 'http', status: errorStatusIn(response), response };
  },
  // { status: 404, expose: true }, { status_code: 404, url }, { name: 'ApiError', status: 0 }
  function statusBesideASign({ error }) {
    const isCall = NAME_OF_A_CALL.test(namesOf(error)) || !!error.url;
    const status = errorStatusIn(error);
    if (!status) return isCall && isNoStatus(error.status ?? error.statusCode) && NO_ANSWER;
    return (isCall || hasSignOfAReply(error)) && { kind: 'http', status };
  },
  // { code: 5, details, metadata }, { name: 'FirebaseError', code: 'auth/weak-password' }
  function codeOfAnSdk({ error, name, message }) {
    const code = String(error.code);
    const isGrpc =
      NAME_OF_AN_RPC.test(name) ||
      (+code <= LAST_GRPC_CODE && error.metadata && 'details' in error);
    const isNamespaced = code.includes('/') && ('errorInfo' in error || message.includes(code));
    const isCodeOfAnSdk = isGrpc || isNamespaced || name === 'FirebaseError';
    if (!isCodeOfAnSdk) return;
    if (SDK_CANCEL_CODE.test(code)) return CANCELLED;
    if (SDK_NETWORK_CODE.test(code)) return NO_ANSWER;
    return { kind: 'http', code, status: errorStatusIn(error) ?? null };
  },
  // { type: 'error', error: { … } }, that error alone, or an SDK's { headers, error } with no status
  function errorEventInAStream({ error }) {
    const isEvent = error.type === 'error' || error.headers;
    const sent = isEvent
      ? (error.error ?? (error.type && error.code && error))
      : asString(error.type).endsWith('_error') && error;
    // What a server sent has no stack, unlike the exception in a window's error event.
    return isObject(sent) && !sent.stack && ANSWERED;
  },
  // { name: 'ConvexError', data: 'That desk is booked.' }
  function dataThrownByTheServer({ error, name }) {
    return name === 'ConvexError' && { kind: 'http', body: error.data };
  },
  // APIConnectionTimeoutError { status: undefined }
  function unansweredCallByName({ error }) {
    const hasNoStatus = ('status' in error || 'headers' in error) && !error.status;
    return hasNoStatus && NAME_OF_NO_ANSWER.test(namesOf(error)) && whyNoAnswer(namesOf(error));
  },
  // An app's own NetworkError. If it holds a status or another error, those know better.
  function networkErrorByName({ error }) {
    const isNamed = NAME_OF_A_NETWORK_ERROR.test(namesOf(error));
    return isNamed && !errorStatusIn(error) && !ownMembersOf(error).length && NO_ANSWER;
  },
  // { name: 'AxiosError', message: 'Request failed with status code 403' }
  function statusInTheMessage({ message }) {
    const status = STATUS_IN_MESSAGE.exec(message)?.[1];
    return !!status && { kind: 'http', status: +status, body: '' };
  },
  // { name: 'TypeError', message: 'Failed to fetch' }, { message: 'TypeError: fetch failed' }
  function noAnswerInTheMessage({ name, message }) {
    const text = `${name}: ${message}`;
    if (ABORTED_BY_NAME.test(text)) return whyNoAnswer(text);
    const [, ofTypeError = ''] = text.split('TypeError: ');
    if (FETCH_MESSAGE.test(ofTypeError) || text.endsWith(': fetch failed'))
      return whyNoAnswer(ofTypeError);
    // An app may give a plain Error the same words as a client does.
    return /\wError$/.test(name) && noAnswerByMessage(message);
  },
];

const FLATTENED_FETCH_ERROR = /^(?:FETCH|TIMEOUT)_ERROR |^PARSING_ERROR (?:Type|Abort|Timeout)/;

/** Rarer errors of HTTP clients, and those of GraphQL clients. */
export const MORE_CLIENT_RECOGNISERS: Recogniser[] = [
  // { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' }, from RTK Query
  function flattenedFetchError({ error }) {
    const text = `${asString(error.status)} ${asString(error.error)}`;
    return FLATTENED_FETCH_ERROR.test(text) && whyNoAnswer(text);
  },
  // { request: { status: 0 } }, { status: -1, config }, or superagent's { crossDomain: true }
  function requestWithNoStatus({ error, status }) {
    const hasNone =
      isNoStatus(status) || isNoStatus(asObject(error.request).status) || !!error.crossDomain;
    const reason = asString(error.statusText) || asString(asObject(error.data).message);
    return hasNone && (error.cancelled ? CANCELLED : whyNoAnswer(reason));
  },
  // { message: 'Request body larger than maxBodyLength limit' }, from axios
  function uploadRefusedByTheClient({ message }) {
    return message.endsWith('maxBodyLength limit') && { kind: 'http', advice: 'too_large' };
  },
  // { statusCode: 500, statusMessage: undefined, message: 'Network Error' }, from Nuxt's payload
  function lostRequestInAWrapper({ error, name, message, status }) {
    // A 500 with a status text, or from anything but h3, is an answer whatever it says.
    const isInvented = status === 500 && 'statusMessage' in error && !error.statusMessage;
    const isWrapper = status ? isInvented : name === 'FetchError';
    // A TypeError as the cause may be a bug, so it speaks for itself.
    return isWrapper && asObject(error.cause).name !== 'TypeError' && noAnswerByMessage(message);
  },
  // { name: 'ChunkLoadError' }, TypeError("'text/html' is not a valid JavaScript MIME type.")
  function chunkThatDidNotLoad({ name, message }) {
    const isKnown = name === 'ChunkLoadError' || CHUNK_NOT_LOADED.test(message);
    return isKnown && { kind: 'network', advice: 'reload', isFromSdk: true };
  },
  // { graphQLErrors: [{ message }] }
  function failedOperation({ error, name }) {
    return (!!graphQlErrorsOf(error) || name === 'TRPCClientError') && ANSWERED;
  },
];

/** IndexedDB calls a failed transaction an `AbortError` too, and Dexie keeps the reason in `inner`. */
const isAbortedTransaction = ({ name, message, inner }: UnknownObject): boolean =>
  name === 'AbortError' && (!!inner || /transaction|quota/i.test(asString(message)));

/** Some SDKs keep the status on the error, and the body in `response`. */
const isBodyOf = (error: UnknownObject, response: UnknownObject): boolean =>
  !!error.status && !('headers' in response) && ('message' in response || !('data' in response));

function anyPartsOf(error: UnknownObject): ErrorParts {
  // RTK Query keeps its reply under `meta`.
  const attached = error.response ?? asObject(error.meta).response;
  const hasSettings = !!(error.config ?? error.options);
  const isBody = !hasSettings && isObject(attached) && isBodyOf(error, attached);
  const parts = partsOf(error, isBody ? null : attached);
  // RTK Query's `status` is a word if it could not parse the reply.
  const { originalStatus } = error;
  return Number.isInteger(originalStatus) ? { ...parts, status: originalStatus as number } : parts;
}

export const classifyAnyError: Classify = (error) => {
  if (isAbortedTransaction(error)) return;
  const parts = anyPartsOf(error);
  const ofClient = classifyBy(parts, [
    ...CLIENT_RECOGNISERS,
    ...MORE_CLIENT_RECOGNISERS,
    ...GENERAL_RECOGNISERS,
  ]);
  if (ofClient) return ofClient;
  const ofSdk = classifyBy(parts, SDK_RECOGNISERS);
  return ofSdk && { ...ofSdk, isFromSdk: true };
};
