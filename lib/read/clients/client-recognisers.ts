import { isErrorStatus } from '../../support/status.js';
import { asObject, asString, isObject } from '../../support/values.js';
import { graphQlErrorsOf } from './error-parts.js';
import { AXIOS_MESSAGE, FETCH_MESSAGE, OFETCH_MESSAGE, SOCKET_MESSAGE } from './known-messages.js';
import {
  ANSWERED,
  CANCELLED,
  kindOfAbort,
  type Match,
  NO_ANSWER,
  type Recogniser,
  TIMED_OUT,
  whyNoAnswer,
} from './recogniser.js';

const CANCEL_CODE = /^(?:ERR_)?(?:ABORTED|CANCELED)$/;
const TIMEOUT_CODE = /^E(?:CONNABORTED|TIMEDOUT)|_TIMEOUT$/;
const NETWORK_CODE =
  /^(?:E(?:CONN|NET|HOST|PIPE|PROTO|NOTFOUND|AI_|RR_NETWORK)|UND_ERR_SOCKET|HPE_|CERT_|Connection|FailedToOpen)|_CERT|_REDIRECTS$/;
const FLATTENED_FETCH_ERROR = /^(?:FETCH|TIMEOUT)_ERROR |^PARSING_ERROR (?:Type|Abort|Timeout)/;

/** XHR gives 0 where no answer came, and some clients a negative number. */
export const isNoStatus = (status: unknown): boolean =>
  Number.isInteger(status) && (status as number) <= 0;

/** Recognises a request with no answer by the message that ofetch, axios or Node gave it. */
export function noAnswerByMessage(message: string): Match | false {
  const reason = OFETCH_MESSAGE.exec(message)?.[1];
  const isKnown = !!reason || AXIOS_MESSAGE.test(message) || SOCKET_MESSAGE.test(message);
  return isKnown && whyNoAnswer(reason ?? message);
}

/** The errors of HTTP clients that any page may meet. The first row that recognises an error decides. */
export const COMMON_RECOGNISERS: Recogniser[] = [
  // { name: 'TimeoutError' }
  function timeoutByName({ name }) {
    return name === 'TimeoutError' && TIMED_OUT;
  },
  // { name: 'AbortError' }
  function abortByName({ error, name, settings }) {
    const isAbort = name === 'AbortError' || name === 'CanceledError' || !!error.__CANCEL__;
    return isAbort && { kind: kindOfAbort(asObject(settings).signal) };
  },
  // { response: { status: 404 } }
  function attachedResponse({ response, status }) {
    return response && isErrorStatus(status) && ANSWERED;
  },
  // { cause: 'left the page', options: { signal } }, from ofetch
  function abortReasonAsTheCause({ error, settings }) {
    const signal = asObject(settings).signal;
    return (
      !!error.cause && error.cause === asObject(signal).reason && { kind: kindOfAbort(signal) }
    );
  },
  // { code: 'ECONNREFUSED', errno: -111 }, { code: 'ERR_CANCELED', config }
  function connectionCode({ transportCode, message }) {
    if (CANCEL_CODE.test(transportCode)) return CANCELLED;
    // axios gives its timeout's code to a request that the browser dropped too.
    if (TIMEOUT_CODE.test(transportCode) && message !== 'Request aborted') return TIMED_OUT;
    return NETWORK_CODE.test(transportCode) && NO_ANSWER;
  },
  // { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' }, from RTK Query
  function flattenedFetchError({ error }) {
    const text = `${asString(error.status)} ${asString(error.error)}`;
    return FLATTENED_FETCH_ERROR.test(text) && whyNoAnswer(text);
  },
  // { request: { status: 0 } }, { status: -1, config }, or superagent's { crossDomain: true }
  function requestWithNoStatus({ error, status }) {
    const hasNone =
      isNoStatus(status) || isNoStatus(asObject(error.request).status) || !!error.crossDomain;
    return hasNone && (error.cancelled ? CANCELLED : whyNoAnswer(asString(error.statusText)));
  },
  // TypeError('Failed to fetch')
  function failedFetch({ error, name, message }) {
    // A serialised one has no class of its own, and is left to the recognisers for SDKs.
    const isThrown = name === 'TypeError' && error.constructor !== Object;
    return isThrown && FETCH_MESSAGE.test(message) && whyNoAnswer(message);
  },
];

/** axios in Node, Nuxt's payload and GraphQL clients, for which the lazy entry has no room. */
export const RARER_RECOGNISERS: Recogniser[] = [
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
  // { message: 'stream has been aborted', response: { status: 200 } }, from axios
  function bodyCutOff({ message }) {
    return message === 'stream has been aborted' && NO_ANSWER;
  },
  // { graphQLErrors: [{ message }] }
  function failedOperation({ error, name }) {
    return (!!graphQlErrorsOf(error) || name === 'TRPCClientError') && ANSWERED;
  },
];

/** These ask the least of an error, so they come last. */
export const GENERAL_RECOGNISERS: Recogniser[] = [
  // { status: 404, headers }, or a Response
  function statusBesideAReply({ status }) {
    return !!status && ANSWERED;
  },
  // { config: {}, request: {} }
  function settingsAndARequest({ error: { request }, response, settings }) {
    const wasSent = isObject(settings) && isObject(request);
    return wasSent && (response || request.status ? ANSWERED : NO_ANSWER);
  },
];
