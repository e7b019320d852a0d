import type { FailureKind } from '../message/error-message.js';
import type { Body } from '../read/body.js';
import type { Failure } from '../read/failure.js';
import type { Reply } from '../read/read-reply.js';
import type { AppReaders } from '../read/read.js';
import { classifyClientError } from '../read/recognisers.js';
import { MAX_FIELD_MESSAGES, type OnLimit } from '../support/limits.js';
import type { Guard, Report } from '../support/problems.js';
import { isObject, isText, type UnknownObject } from '../support/values.js';
import { type ErrorResponse, toErrorResponse } from './error-response.js';

/** What a client reader found: an answer, or why none came. */
export type ClientReading =
  | { status: number | null; data?: unknown; headers?: object | null }
  | { kind: Exclude<FailureKind, 'http'> };

/**
 * Recognises the errors of a client that is not built in. It gives nothing for any other error.
 * @example (error) => error instanceof ApiError && { status: error.http, data: error.payload }
 */
export type ClientReader = (error: unknown) => ClientReading | null | undefined | false;

/** What a body reader found. Its texts go through the filter like any server text. */
export interface BodyReading {
  code?: string | number | null;
  message?: string | null;
  fields?: Readonly<Record<string, string | readonly string[]>> | null;
  waitSeconds?: number | null;
  reference?: string | null;
}

/**
 * Reads a body shape that is not built in. What it leaves out is read as usual.
 * @example (data) => isLegacyFault(data) && { code: data.rc, message: data.txt }
 */
export type BodyReader = (
  data: unknown,
  errorResponse: ErrorResponse,
) => BodyReading | null | undefined | false;

/** The failure that one of the app's client readers found in a link of the cause chain. */
function readClient(reading: unknown, error: UnknownObject): Failure | undefined {
  if (!isObject(reading)) return;
  const { kind, status, data, headers } = reading;
  if (kind === 'network' || kind === 'timeout' || kind === 'cancelled') {
    return { kind, status: null, error, recogniser: 'addClient' };
  }
  return 'status' in reading
    ? classifyClientError({ config: {}, request: {}, response: { status, data, headers } })
    : undefined;
}

/** Puts what one of the app's body readers found ahead of what was found by shape. */
function withReading(body: Body, reading: BodyReading, onLimit: OnLimit): Body {
  const { code, message, fields, waitSeconds, reference } = reading;
  const issues = Object.entries(fields ?? {}).flatMap(([field, texts]) =>
    [texts]
      .flat()
      .filter(isText)
      .map((text) => ({ field, text })),
  );
  if (issues.length > MAX_FIELD_MESSAGES) onLimit('fieldMessages');
  const codes = code || code === 0 ? [{ value: `${code}` }] : [];
  const sentences = isText(message) ? [{ text: message }] : [];
  // A guess must not outrank what the app knows.
  const byShape = sentences.length ? body.issues.filter((issue) => !issue.mayBeData) : body.issues;
  return {
    ...body,
    code: codes[0]?.value ?? body.code,
    codes: [...codes, ...body.codes],
    sentences: [...sentences, ...body.sentences],
    issues: fields ? issues.slice(0, MAX_FIELD_MESSAGES) : byShape,
    wait: waitSeconds ?? body.wait,
    reference: reference ?? body.reference,
  };
}

interface ReaderSettings {
  clients?: readonly ClientReader[];
  bodyReaders?: readonly BodyReader[];
}

/** Gives the first stage the app's clients and body readers. */
export function createReaders(
  { clients, bodyReaders }: ReaderSettings,
  referenceHeaders: AppReaders['referenceHeaders'],
  guard: Guard,
  report: Report,
): AppReaders {
  const amend = (body: Body, reader: BodyReader, reply: Reply): Body => {
    const reading = guard('bodyReader', () => reader(reply.data, toErrorResponse(reply)));
    const onLimit = report.bind(null, 'limit');
    return (reading && guard('bodyReader', () => withReading(body, reading, onLimit))) || body;
  };

  return {
    classify(link) {
      // The client that was added last is asked first.
      for (const reader of [...(clients ?? [])].reverse()) {
        const reading = guard('client', () => reader(link));
        const failure = guard('client', () => readClient(reading, link));
        if (failure) return failure;
      }
    },
    amendBody: (byShape, reply) =>
      reply.data == null
        ? byShape
        : (bodyReaders ?? []).reduce((body, reader) => amend(body, reader, reply), byShape),
    referenceHeaders,
  };
}
