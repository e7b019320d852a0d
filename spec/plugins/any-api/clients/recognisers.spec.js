import { isHttpError } from 'error-message-resolver';
import { explainErrorMessage } from 'error-message-resolver/debug';
import { expect, test } from 'vitest';
import { CLIENT_RECOGNISERS, GENERAL_RECOGNISERS } from '../../../../lib/core/read/recognisers.ts';
import {
  MORE_CLIENT_RECOGNISERS,
  SDK_RECOGNISERS,
} from '../../../../lib/plugins/any-api/clients/sdk-recognisers.ts';

const reason = new Error('Left the page');

// What each row recognises, and the kind that comes out.
const EXAMPLES = {
  timeoutByName: [{ name: 'TimeoutError' }, 'timeout'],
  abortByName: [{ name: 'AbortError' }, 'cancelled'],
  attachedResponse: [{ response: { status: 404 } }, 'http'],
  uploadRefusedByTheClient: [{ message: 'Request body larger than maxBodyLength limit' }, 'http'],
  abortReasonAsTheCause: [{ cause: reason, options: { signal: { reason } } }, 'cancelled'],
  connectionCode: [{ code: 'ECONNREFUSED', errno: -111 }, 'network'],
  flattenedFetchError: [{ status: 'TIMEOUT_ERROR', error: 'AbortError' }, 'timeout'],
  lostRequestInAWrapper: [
    { statusCode: 500, statusMessage: '', message: 'Network Error' },
    'network',
  ],
  requestWithNoStatus: [{ status: 0, statusText: 'timeout' }, 'timeout'],
  bodyCutOff: [{ message: 'stream has been aborted', response: { status: 200 } }, 'network'],
  failedFetch: [new TypeError('Failed to fetch'), 'network'],
  statusBesideAReply: [{ status: 404, headers: {} }, 'http'],
  failedOperation: [{ graphQLErrors: [{ message: 'No.' }] }, 'http'],
  settingsAndARequest: [{ config: {}, request: {} }, 'network'],
  moduleThatDidNotLoad: [new TypeError('Importing a module script failed.'), 'network'],
  chunkThatDidNotLoad: [{ name: 'ChunkLoadError' }, 'network'],
  declinedInAWallet: [{ code: 'ACTION_REJECTED' }, 'cancelled'],
  networkErrorByName: [{ name: 'NetworkError' }, 'network'],
  nativeNetworkError: [new Error('net::ERR_INTERNET_DISCONNECTED'), 'network'],
  signInWindowClosed: [{ errorCode: 'user_cancelled' }, 'cancelled'],
  errorEventInAStream: [{ type: 'error', error: { message: 'No.' } }, 'http'],
  dataThrownByTheServer: [{ name: 'ConvexError', data: 'No.' }, 'http'],
  interruption: [new Error('NEXT_REDIRECT'), 'cancelled'],
  replyOneLevelDown: [{ output: { statusCode: 404, headers: {} } }, 'http'],
  statusBesideASign: [{ status: 404, expose: true }, 'http'],
  codeOfAnSdk: [{ code: 5, details: '', metadata: {} }, 'http'],
  unansweredCallByName: [{ name: 'APIUserAbortError', status: undefined }, 'cancelled'],
  statusInTheMessage: [{ message: 'Request failed with status code 403' }, 'http'],
  noAnswerInTheMessage: [{ message: 'TypeError: fetch failed' }, 'network'],
};

test.each(
  [
    ...CLIENT_RECOGNISERS,
    ...MORE_CLIENT_RECOGNISERS,
    ...GENERAL_RECOGNISERS,
    ...SDK_RECOGNISERS,
  ].map(({ name }) => name),
)('%s', async (name) => {
  const [error, kind] = EXAMPLES[name];
  const { recogniser, message } = await explainErrorMessage(error);
  expect([recogniser.replaceAll(' ', ''), message.kind, isHttpError(error)]).toEqual([
    name.toLowerCase(),
    kind,
    true,
  ]);
});
