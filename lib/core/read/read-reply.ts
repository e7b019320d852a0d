import type { OnLimit } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { attempt, isString } from '../support/values.js';
import { decodeBody, type Decoder } from './decode.js';
import type { HeaderMap } from './headers.js';
import { isUnread, readStream, type StreamContent } from './read-stream.js';

/** What the server answered, whichever client received it. */
export interface Reply {
  status: number | null;
  headers: HeaderMap;
  /** Parsed where it is JSON, else text. `undefined` if it could not be read. */
  data: unknown;
  /** What an SDK's error says itself. It is read in place of `data`, which it holds. */
  ownBody?: unknown;
}

/** The same with its body as the client left it: parsed, text, bytes, a stream or a `Response`. */
export type RawReply = Omit<Reply, 'data'> & { body: unknown };

export const NO_REPLY: Reply = { status: null, headers: {}, data: undefined };

/** Reads the body if the client has not, and parses it. */
export function* readReply(
  { status, headers, body, ownBody }: RawReply,
  decoder: Decoder,
  onLimit: OnLimit,
): Task<Reply> {
  let stream: StreamContent | undefined;
  let content = body;
  if (attempt(() => isUnread(body))) {
    stream = (yield () => readStream(body as object)) as StreamContent | undefined;
    content = stream?.content;
    if (stream?.limit) onLimit(stream.limit);
  }
  const data = attempt(() => decodeBody(content, headers['content-type'], decoder, onLimit));
  // A text that stalled may end in the middle of a sentence.
  const isPartial = stream?.limit === 'bodyTime' && isString(data);
  return { status, headers, data: isPartial ? undefined : (data ?? ownBody), ownBody };
}
