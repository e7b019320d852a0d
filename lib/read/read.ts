import type { ErrorKind } from '../message/error-message.js';
import type { OnLimit } from '../support/limits.js';
import { isServerStatus } from '../support/status.js';
import type { Task } from '../support/task.js';
import { asString, attempt, isString, peek } from '../support/values.js';
import type { Body } from './body/body.js';
import { readBody } from './body/read-body.js';
import { classify } from './clients/classify.js';
import { graphQlErrorsOf } from './clients/error-parts.js';
import type { Classify, Failure } from './clients/failure.js';
import { findFailures } from './clients/find-failure.js';
import { kindOf, mayHaveSucceeded } from './clients/may-have-succeeded.js';
import { failureOfBody } from './clients/own-body.js';
import { readReply, type Reply } from './reply/read-reply.js';
import { isPlainToken, readReference } from './reply/reference.js';
import { readQuotas, readWait, THROTTLE_SENTENCE } from './reply/wait.js';

/** What was received. None of its texts has been through the filter. */
export interface Received {
  kind: ErrorKind;
  failure: Failure | null;
  reply: Reply;
  body: Body;
  /** The message of what was thrown, where that is no HTTP client's error. Patterns see it. */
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

/** What an app adds to the reading. */
export interface AppReaders {
  classify: Classify;
  amendBody(body: Body, reply: Reply): Body;
  referenceHeaders: readonly string[] | null;
}

const messageOf = (error: unknown): string =>
  isString(error) ? error : asString(peek(error, 'message'));

/** Text that opens as markup or as JSON, and yet has no shape, is a page or was cut off. */
const isUnreadable = ({ status, data }: Reply, { shapes }: Body): boolean =>
  !!status && !shapes.length && (data == null || (isString(data) && /^\s*(?:[<[{]|$)/.test(data)));

function rateLimitOf(
  { status, headers, data }: Reply,
  body: Body,
  now: number | undefined,
): Pick<Received, 'isRateLimited' | 'waitSeconds'> {
  // APIs send their quotas on every reply, so they count only on a refusal.
  const isRefused =
    status === 429 || body.codes.some(({ value }) => value === 'rate_limit_exceeded');
  const quotas = isRefused || status === 403 ? readQuotas(headers) : [];
  const isRateLimited = isRefused || quotas.some((quota) => quota.usedUp);
  const payseraWait = peek(peek(data, 'error_properties'), 'wait_for');
  const inBody = body.wait ?? THROTTLE_SENTENCE.exec(body.sentences[0]?.text ?? '')?.[1];
  const waitSeconds = readWait(payseraWait, inBody, headers, isRateLimited ? quotas : [], now);
  return { isRateLimited, waitSeconds };
}

/** The first stage: finds the failed request in what was thrown, and reads its reply. */
export function* read(
  error: unknown,
  options: ReadOptions,
  onLimit: OnLimit,
  app?: AppReaders,
): Task<Received> {
  const { signal, isWrite } = options;
  const [found = null, ...others] = findFailures(error, app?.classify ?? classify);
  const failure = options.asBody ? (attempt(() => failureOfBody(error, found)) ?? null) : found;
  const kind = kindOf(failure, signal);
  const reply = yield* readReply(failure, onLimit);
  const isGraphQl = !!failure && !!attempt(() => graphQlErrorsOf(failure.error));
  const byShape = readBody(reply.ownBody ?? reply.data, reply.status, onLimit, isGraphQl);
  const body = app?.amendBody(byShape, reply) ?? byShape;
  // React masks a server's error, and leaves the id that it was logged under.
  const digest = !failure && peek(error, 'digest');
  const isMasked = isPlainToken(digest);
  const { isRateLimited, waitSeconds } = rateLimitOf(reply, body, options.now);

  return {
    kind,
    failure,
    reply,
    body,
    ownMessage: !failure || failure.isSdk ? messageOf(error) : '',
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
