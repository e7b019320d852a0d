import type { Failure } from '../clients/failure.js';
import { findBody } from '../clients/find-body.js';
import { findHeaders } from '../clients/find-headers.js';
import type { HeaderMap } from '../clients/header-map.js';
import { ownBodyOf } from '../clients/own-body.js';
import { grpcStatusOf } from '../clients/status-of-code.js';
import type { OnLimit } from '../../support/limits.js';
import type { Task } from '../../support/task.js';
import { attempt, isString } from '../../support/values.js';
import { decodeBody } from './decode.js';
import { isUnread, type Reading, readStream } from './read-stream.js';

/** What the server answered, whichever client received it. */
export interface Reply {
  status: number | null;
  headers: HeaderMap;
  /** Parsed where it is JSON, else text. `undefined` if it could not be read. */
  data: unknown;
  /** What an SDK's error says itself. It is read in place of `data`, which it holds. */
  ownBody?: unknown;
}

/** Each part is read on its own, so that a broken body costs neither status nor headers. */
export function* readReply(failure: Failure | null, onLimit: OnLimit): Task<Reply> {
  if (failure?.kind !== 'http') return { status: null, headers: {}, data: undefined };

  const status = failure.status ?? grpcStatusOf(failure.code ?? '') ?? null;
  const headers = attempt(() => findHeaders(failure)) ?? {};
  let body = failure.body ?? attempt(() => findBody(failure));
  const ownBody = 'body' in failure ? undefined : attempt(() => ownBodyOf(failure, body));
  let reading: Reading | undefined;
  if (attempt(() => isUnread(body))) {
    reading = (yield () => readStream(body as object)) as Reading | undefined;
    body = reading?.content;
    if (reading?.limit) onLimit(reading.limit);
  }
  const data = attempt(() => decodeBody(body, headers['content-type'], onLimit));
  // A text that stalled may end in the middle of a sentence.
  const isPartial = reading?.limit === 'bodyTime' && isString(data);
  return { status, headers, data: isPartial ? undefined : (data ?? ownBody), ownBody };
}
