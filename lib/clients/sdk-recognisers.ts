import isFetchFailure from 'is-network-error';
import { isErrorStatus } from '../support/status.js';
import { asBag, asString, type Bag, isObject, isString, ownValue } from '../support/values.js';
import { type Clues, ownMembersOf, SIGNS_OF_A_REPLY } from './clues.js';
import {
  CANCELLED,
  type Finding,
  findingInWords,
  NO_ANSWER,
  type Recogniser,
} from './recogniser.js';
import { bareCode, GRPC_STATUSES } from './status-of-code.js';

const MODULE_NOT_LOADED =
  /dynamically imported module|module script failed|^Loading (?:CSS )?chunk|^Unable to preload CSS/;
const NAME_IN_MESSAGE = /^(?:Type|Abort|Timeout)Error: /;
const WORDS_OF_A_CLIENT = /^(?:Network Error$|Network request timed out|timeout of \d+ms)/;
const STATUS_IN_MESSAGE =
  /^(?:Request failed with status code|Response code|\[[A-Z]+\] "\S*":) ([45]\d\d)\b/;
const STATUS_MEMBERS = [
  'status',
  'statusCode',
  'httpStatus',
  'httpStatusCode',
  'responseStatusCode',
  'code',
];
const MORE_SIGNS_OF_A_REPLY = [
  'expose',
  'title',
  'errors',
  'error',
  'detail',
  'responseBody',
  'responseHeaders',
  '__isAuthError',
];
const NAME_OF_A_CALL = /Api|API|Http|HTTP|Response|Fetch|Rest[A-Z]/;
const NAME_OF_NO_ANSWER = /Abort|Timeout|Connection|Network/;

const errorStatusIn = (bag: Bag): number | undefined =>
  STATUS_MEMBERS.map((key) => bag[key]).find(isErrorStatus);

/** Some SDKs leave `name` as it is, and a bundler may shorten the class's. */
const namesOf = ({ error, name }: Clues): string => `${name} ${asString(error.constructor?.name)}`;

function findingOfCode(code: string, isMute: boolean): Finding {
  if (/network.request/.test(code)) return NO_ANSWER;
  if (/cancel|closed.by.user/i.test(code)) return CANCELLED;
  return { kind: 'http', status: ownValue(GRPC_STATUSES, bareCode(code)) ?? null, code, isMute };
}

/** General rules for what SDKs throw, and for errors that lost their form. They come after the clients'. */
export const SDK_RECOGNISERS: Recogniser[] = [
  {
    // TypeError('Failed to fetch dynamically imported module: …')
    name: 'module that did not load',
    recognise: ({ message }) =>
      MODULE_NOT_LOADED.test(message) && { kind: 'network', advice: 'reload' },
  },
  {
    // TanStack Query's Error('CancelledError'), and Next.js's { digest: 'NEXT_REDIRECT;…' }
    name: 'interruption',
    recognise: ({ error, message }) =>
      (message === 'CancelledError' || asString(error.digest).startsWith('NEXT_REDIRECT')) &&
      CANCELLED,
  },
  {
    // { output: { statusCode: 404, headers, payload } }
    name: 'reply one level down',
    recognise({ error }) {
      const held = ownMembersOf(error).filter((member) => errorStatusIn(member) && !member.message);
      const response =
        held.find((member) => SIGNS_OF_A_REPLY.some((key) => key in member)) ??
        held.find((member) => 'data' in error || member.httpStatusCode);
      return response && { kind: 'http', status: errorStatusIn(response), response };
    },
  },
  {
    // { status: 404, expose: true }, { name: 'ApiError', status: 404 }
    name: 'status beside a sign',
    recognise(clues) {
      const { error } = clues;
      const isCall = NAME_OF_A_CALL.test(namesOf(clues));
      const status = errorStatusIn(error);
      if (!status) return isCall && error.status === 0 && NO_ANSWER;
      const hasSign =
        isCall || [...SIGNS_OF_A_REPLY, ...MORE_SIGNS_OF_A_REPLY].some((key) => key in error);
      return hasSign && { kind: 'http', status };
    },
  },
  {
    // { code: 5, metadata }, { code: 'not_found', meta }
    name: 'gRPC code',
    recognise({ error: { code, metadata, meta } }) {
      const name = isString(code) ? code : Object.keys(GRPC_STATUSES)[Number(code) - 1];
      return (
        !!name &&
        isObject(metadata ?? meta) &&
        !!ownValue(GRPC_STATUSES, bareCode(name)) &&
        findingOfCode(name, false)
      );
    },
  },
  {
    // { name: 'FirebaseError', code: 'auth/weak-password' }
    name: 'namespaced code',
    recognise({ error, name, message }) {
      const code = asString(error.code);
      const isNamespaced = code.includes('/');
      const quotesCode = isNamespaced && message.includes(code);
      if (!code || !(quotesCode || name.startsWith('Firebase') || 'errorInfo' in error))
        return false;
      // The SDK writes its own messages, for developers. Only a failed call passes on the server's.
      return findingOfCode(
        code,
        quotesCode || !isNamespaced || !ownValue(GRPC_STATUSES, bareCode(code)),
      );
    },
  },
  {
    // APIConnectionTimeoutError { status: undefined }
    name: 'unanswered call by name',
    recognise: (clues) =>
      ('status' in clues.error || 'headers' in clues.error) &&
      NAME_OF_NO_ANSWER.test(namesOf(clues)) &&
      findingInWords(namesOf(clues)),
  },
  {
    // { name: 'AxiosError', message: 'Request failed with status code 403' }
    name: 'status in the message',
    recognise({ message }) {
      const status = STATUS_IN_MESSAGE.exec(message)?.[1];
      return !!status && { kind: 'http', status: +status, isMute: true };
    },
  },
  {
    // { name: 'TypeError', message: 'Failed to fetch' }, { message: 'TypeError: fetch failed' }
    name: 'no answer in the message',
    recognise({ error, name, message }) {
      const text =
        error instanceof TypeError || NAME_IN_MESSAGE.test(message)
          ? message
          : `${name}: ${message}`;
      const isLost =
        WORDS_OF_A_CLIENT.test(message) ||
        /^(?:Abort|Timeout)Error: /.test(text) ||
        (text.startsWith('TypeError: ') &&
          isFetchFailure(Object.assign(new TypeError(text.slice(11)), { stack: undefined })));
      return isLost && findingInWords(text);
    },
  },
];
