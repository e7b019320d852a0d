import { classify } from '../../read/clients/classify.js';
import type { Failure, FailureKind } from '../../read/clients/failure.js';
import type { Body } from '../../read/body/body.js';
import { MAX_FIELD_MESSAGES, type OnLimit } from '../../support/limits.js';
import { type UnknownObject, isObject, isText } from '../../support/values.js';
import type { ErrorResponse } from './error-response.js';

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
export function readClient(reading: unknown, error: UnknownObject): Failure | undefined {
  if (!isObject(reading)) return;
  const { kind, status, data, headers } = reading;
  if (kind === 'network' || kind === 'timeout' || kind === 'cancelled') {
    return { kind, status: null, error, recogniser: 'addClient' };
  }
  return 'status' in reading
    ? classify({ config: {}, request: {}, response: { status, data, headers } })
    : undefined;
}

/** Puts what one of the app's body readers found ahead of what was found by shape. */
export function withReading(body: Body, reading: BodyReading, onLimit: OnLimit): Body {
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
