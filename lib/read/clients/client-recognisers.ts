import isFetchFailure from 'is-network-error';
import { isErrorStatus } from '../../support/status.js';
import { asObject, asString, isObject } from '../../support/values.js';
import { graphQlErrorsOf } from './clues.js';
import {
  ANSWERED,
  CANCELLED,
  findingInWords,
  kindOfAbort,
  NO_ANSWER,
  type Recogniser,
  TIMED_OUT,
} from './recogniser.js';

const CANCEL_CODE = /^(?:ERR_)?(?:ABORTED|CANCELED)$/;
const TIMEOUT_CODE = /^E(?:CONNABORTED|TIMEDOUT)|_TIMEOUT$/;
const NETWORK_CODE =
  /^(?:E(?:CONN|NET|HOST|PIPE|PROTO|NOTFOUND|AI_|RR_NETWORK)|UND_ERR_SOCKET|HPE_|Connection|FailedToOpenSocket)|CERT|_REDIRECTS$/;
const FLATTENED_FETCH_ERROR = /^(?:FETCH|TIMEOUT)_ERROR |^PARSING_ERROR (?:Type|Abort|Timeout)/;
const LOST_REQUEST = /<no response>.*|^(?:Network Error|timeout of \d|connect E|socket hang up)/;

/** The errors of HTTP clients. The first row that recognises an error decides. */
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
  // { message: 'Request body larger than maxBodyLength limit' }, from axios
  function uploadRefusedByTheClient({ message }) {
    return message.includes('maxBodyLength') && { kind: 'http', advice: 'too_large' };
  },
  // { cause: 'left the page', options: { signal } }, from ofetch
  function abortReasonAsTheCause({ error, settings }) {
    const { signal } = asObject(settings);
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
    return FLATTENED_FETCH_ERROR.test(text) && findingInWords(text);
  },
  // { statusCode: 500, statusMessage: undefined, message: 'Network Error' }, from Nuxt's payload
  function lostRequestInAWrapper({ error, name, message, status }) {
    // A 500 with a status text, or from anything but h3, is an answer whatever it says.
    const isInvented = status === 500 && 'statusMessage' in error && !error.statusMessage;
    const words = (status ? isInvented : name === 'FetchError') && LOST_REQUEST.exec(message)?.[0];
    // A TypeError as the cause may be a bug, so it speaks for itself.
    return !!words && asObject(error.cause).name !== 'TypeError' && findingInWords(words);
  },
  // { request: { status: 0 } }, or superagent's { crossDomain: true }
  function requestWithNoStatus({ error, status }) {
    const hasNone =
      status === 0 || (asObject(error.request).status as number) <= 0 || !!error.crossDomain;
    return hasNone && findingInWords(asString(error.statusText));
  },
  // { message: 'stream has been aborted', response: { status: 200 } }, from axios
  function bodyCutOff({ message }) {
    return message === 'stream has been aborted' && NO_ANSWER;
  },
  // TypeError('Failed to fetch')
  function failedFetch({ error }) {
    return isFetchFailure(error) && NO_ANSWER;
  },
  // { status: 404, headers }, or a Response
  function statusBesideAReply({ status }) {
    return !!status && ANSWERED;
  },
  // { graphQLErrors: [{ message }] }
  function failedOperation({ error, name }) {
    return (!!graphQlErrorsOf(error) || name === 'TRPCClientError') && ANSWERED;
  },
  // { config: {}, request: {} }
  function settingsAndARequest({ error: { request }, response, settings }) {
    if (!isObject(settings) || !isObject(request)) return false;
    return response || request.status ? ANSWERED : NO_ANSWER;
  },
];
