import { isErrorStatus } from '../status.js';
import { asObject, isObject } from '../support/values.js';
import { FETCH_MESSAGE, MODULE_NOT_LOADED } from './client-messages.js';
import { partsOf } from './error-parts.js';
import {
  ANSWERED,
  CANCELLED,
  type Classify,
  classifyBy,
  kindOfAbort,
  NO_ANSWER,
  type Recogniser,
  TIMED_OUT,
  whyNoAnswer,
} from './failure.js';

const CANCEL_CODE = /^(?:ERR_)?(?:ABORTED|CANCELED)$/;
const TIMEOUT_CODE = /^E(?:CONNABORTED|TIMEDOUT)|_TIMEOUT$/;
const NETWORK_CODE =
  /^(?:E(?:CONN|NET|HOST|PIPE|PROTO|NOTFOUND|AI_|RR_NETWORK)|UND_ERR_SOCKET|HPE_|CERT_|Connection|FailedToOpen)|_CERT|_REDIRECTS$/;

/** What axios, fetch, ofetch and ky throw. The first row that recognises an error decides. */
export const CLIENT_RECOGNISERS: Recogniser[] = [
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
  // TypeError('Failed to fetch')
  function failedFetch({ error, name, message }) {
    // A serialised error has no class of its own. The `anyApi` plugin recognises it.
    const isThrown = name === 'TypeError' && error.constructor !== Object;
    return isThrown && FETCH_MESSAGE.test(message) && whyNoAnswer(message);
  },
  // { message: 'stream has been aborted', response: { status: 200 } }, from axios
  function bodyCutOff({ message }) {
    return message === 'stream has been aborted' && NO_ANSWER;
  },
];

/** These ask the least of an error, so they come last. */
export const GENERAL_RECOGNISERS: Recogniser[] = [
  // { status: 404, headers }, or a Response
  function statusBesideAReply({ status }) {
    return !!status && ANSWERED;
  },
  // { config: {}, request: {} }, { request: { status: 0 } }
  function settingsAndARequest({ error: { request }, response, settings }) {
    const wasSent = isObject(request) && (isObject(settings) || request.status === 0);
    return wasSent && (response || request.status ? ANSWERED : NO_ANSWER);
  },
  // TypeError('Failed to fetch dynamically imported module: …')
  function moduleThatDidNotLoad({ message }) {
    return (
      MODULE_NOT_LOADED.test(message) && { kind: 'network', advice: 'reload', isFromSdk: true }
    );
  },
];

export const classifyClientError: Classify = (error) =>
  classifyBy(partsOf(error), [...CLIENT_RECOGNISERS, ...GENERAL_RECOGNISERS]);
