import isFetchFailure from 'is-network-error';
import { asBag, asString, isObject } from '../support/values.js';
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
  {
    // { name: 'TimeoutError' }
    name: 'timeout by name',
    recognise: ({ name }) => name === 'TimeoutError' && TIMED_OUT,
  },
  {
    // { name: 'AbortError' }
    name: 'abort by name',
    recognise: ({ error, name, settings }) =>
      (name === 'AbortError' || name === 'CanceledError' || !!error.__CANCEL__) && {
        kind: kindOfAbort(asBag(settings).signal),
      },
  },
  {
    // { response: { status: 404 } }
    name: 'attached response',
    recognise: ({ response, status }) => response && status !== null && status >= 400 && ANSWERED,
  },
  {
    // { message: 'Request body larger than maxBodyLength limit' }, from axios
    name: 'upload refused by the client',
    recognise: ({ message }) =>
      message.includes('maxBodyLength') && { kind: 'http', advice: 'too_large' },
  },
  {
    // { cause: 'left the page', options: { signal } }, from ofetch
    name: 'abort reason as the cause',
    recognise({ error, settings }) {
      const { signal } = asBag(settings);
      return !!error.cause && error.cause === asBag(signal).reason && { kind: kindOfAbort(signal) };
    },
  },
  {
    // { code: 'ERR_CANCELED', config }
    name: 'cancellation code',
    recognise: ({ transportCode }) => CANCEL_CODE.test(transportCode) && CANCELLED,
  },
  {
    // { code: 'ECONNABORTED', config }. axios gives it to a request that the browser dropped too.
    name: 'timeout code',
    recognise: ({ transportCode, message }) =>
      TIMEOUT_CODE.test(transportCode) && message !== 'Request aborted' && TIMED_OUT,
  },
  {
    // { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' }, from RTK Query
    name: 'flattened fetch error',
    recognise({ error }) {
      const text = `${asString(error.status)} ${asString(error.error)}`;
      return FLATTENED_FETCH_ERROR.test(text) && findingInWords(text);
    },
  },
  {
    // { statusCode: 500, statusMessage: undefined, message: 'Network Error' }, from Nuxt's payload
    name: 'lost request in a wrapper',
    recognise({ error, name, message, status }) {
      // A 500 with a status text, or from anything but h3, is an answer whatever it says.
      const isInvented =
        status === 500 && 'statusMessage' in error && !error.statusMessage && !error.data;
      const isWrapper = status ? isInvented : name === 'FetchError';
      const words = isWrapper && LOST_REQUEST.exec(message)?.[0];
      // A TypeError as the cause may be a bug, so it speaks for itself.
      return !!words && asBag(error.cause).name !== 'TypeError' && findingInWords(words);
    },
  },
  {
    // { request: { status: 0 } }, or superagent's { crossDomain: true }
    name: 'request with no status',
    recognise: ({ error, status }) =>
      (status === 0 || (asBag(error.request).status as number) <= 0 || !!error.crossDomain) &&
      findingInWords(asString(error.statusText)),
  },
  {
    // { code: 'ECONNREFUSED', errno: -111 }
    name: 'connection code',
    recognise: ({ transportCode }) => NETWORK_CODE.test(transportCode) && NO_ANSWER,
  },
  {
    // { message: 'stream has been aborted', response: { status: 200 } }, from axios
    name: 'body cut off',
    recognise: ({ response, message }) =>
      response && message === 'stream has been aborted' && NO_ANSWER,
  },
  {
    // TypeError('Failed to fetch')
    name: 'failed fetch',
    recognise: ({ error }) => isFetchFailure(error) && NO_ANSWER,
  },
  {
    // { status: 404, headers }, or a Response
    name: 'status beside a reply',
    recognise: ({ status }) => !!status && ANSWERED,
  },
  {
    // { graphQLErrors: [{ message }] }
    name: 'failed operation',
    recognise: ({ error, name }) =>
      (!!graphQlErrorsOf(error) || name === 'TRPCClientError') && ANSWERED,
  },
  {
    // { config: {}, request: {} }
    name: 'settings and a request',
    recognise({ error: { request }, response, settings }) {
      if (!isObject(settings) || !isObject(request)) return false;
      return response || request.status ? ANSWERED : NO_ANSWER;
    },
  },
];
