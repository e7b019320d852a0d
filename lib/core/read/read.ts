import type { ErrorKind } from '../message/error-message.js';
import { type UserError, userErrorIn } from '../message/user-error.js';
import { isServerStatus } from '../status.js';
import type { OnLimit } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { asString, attempt, isString, peek, type UnknownObject } from '../support/values.js';
import type { Body } from './body.js';
import { type Clients, failureOfBody } from './clients.js';
import type { Decoder } from './decode.js';
import type { Failure } from './failure.js';
import { kindOf, mayHaveSucceeded } from './may-have-succeeded.js';
import { NO_REPLY, readReply, type Reply } from './read-reply.js';
import { isPlainToken, readReference } from './reference.js';
import { readRateLimit, type Waits } from './wait.js';

/** What was received. None of its texts has been through the filter. */
export interface Received {
  thrown: unknown;
  kind: ErrorKind;
  failure: Failure | null;
  userError: UserError | undefined;
  reply: Reply;
  body: Body;
  /** The message of what was thrown, for patterns. It is empty for an HTTP client's error and a `UserError`. */
  ownMessage: string;
  isRateLimited: boolean;
  isServerFault: boolean;
  /** A write whose outcome is unknown. */
  mayHaveSucceeded: boolean;
  waitSeconds: number | null;
  reference: string | null;
}

/** What the caller knows of the request. */
export interface ReadOptions {
  signal?: AbortSignal | null;
  now?: number;
  isWrite?: boolean;
  asBody?: boolean;
}

/** Reads a parsed body. The `anyApi` plugin replaces it. */
export type ReadBody = (reply: Reply, onLimit: OnLimit, failure: Failure | null) => Body;

/** The parts that this stage works with. */
export interface ReadParts {
  clients: Clients;
  decoder: Decoder;
  readBody: ReadBody;
  waits: Waits;
}

/** What an app adds to the reading. */
export interface AppReaders {
  classify(error: UnknownObject): Failure | undefined;
  amendBody(body: Body, reply: Reply): Body;
  referenceHeaders: readonly string[] | undefined;
}

const ownMessageOf = (error: unknown): string =>
  isString(error) ? error : asString(peek(error, 'message'));

/** If a text opens as markup or as JSON and still could not be read, it is a page or was cut off. */
const isUnreadable = ({ status, data }: Reply, { shapes }: Body): boolean =>
  !!status && !shapes.length && (data == null || (isString(data) && /^\s*(?:[<[{]|$)/.test(data)));

/** The first stage: finds the failed request in what was thrown, and reads its reply. */
export function* read(
  error: unknown,
  options: ReadOptions,
  { clients, decoder, readBody, waits }: ReadParts,
  onLimit: OnLimit,
  app?: AppReaders,
): Task<Received> {
  const { signal, isWrite } = options;
  const [found = null, ...others] = clients.findFailures(
    error,
    (link) => app?.classify(link) ?? clients.classify(link),
  );
  const failure = options.asBody
    ? (attempt(() => failureOfBody(error, found, clients)) ?? null)
    : found;
  const userError = failure ? undefined : userErrorIn(error);
  const kind = userError ? 'other' : kindOf(error, failure, signal);
  const reply =
    failure?.kind === 'http'
      ? yield* readReply(clients.findReply(failure), decoder, onLimit)
      : NO_REPLY;
  const byShape = readBody(reply, onLimit, failure);
  const body = app?.amendBody(byShape, reply) ?? byShape;
  // React masks a server's error, and leaves the id that it was logged under.
  const digest = !failure && peek(error, 'digest');
  const isMasked = isPlainToken(digest);
  const { isRateLimited, waitSeconds } = readRateLimit(reply, body, waits, options.now);

  return {
    thrown: error,
    kind,
    failure,
    userError,
    reply,
    body,
    ownMessage: !userError && (!failure || failure.isFromSdk) ? ownMessageOf(error) : '',
    isRateLimited,
    isServerFault:
      isMasked ||
      isServerStatus(reply.status) ||
      body.isServerFault ||
      peek(failure?.error, 'expose') === false,
    mayHaveSucceeded:
      mayHaveSucceeded(error, failure, reply.status, isWrite, {
        signal,
        isUnreadable: isUnreadable(reply, body),
      }) ||
      others.some((other) => mayHaveSucceeded(error, other, other.status, isWrite, { signal })),
    waitSeconds,
    reference: isMasked
      ? digest
      : readReference(reply.headers, body.reference, app?.referenceHeaders),
  };
}
