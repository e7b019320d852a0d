import { type Limit, MAX_BODY_BYTES, MAX_BODY_MS } from '../support/limits.js';
import { withinTime } from '../support/task.js';
import { abandon, asObject, attempt, ignore, isFunction, isString } from '../support/values.js';

/** The members that a `Response`, a `Blob`, a web stream or a Node stream may have. */
interface Source extends Partial<AsyncIterable<Uint8Array | string>> {
  clone?(): Source;
  body?: Source | null;
  stream?(): Source;
  text?(): Promise<string>;
  getReader?(): ReadableStreamDefaultReader<Uint8Array>;
  cancel?(): Promise<void>;
  destroy?(): void;
}

export interface StreamContent {
  content: Uint8Array | string;
  limit?: Limit;
}

/** A stream gives its bytes once, yet one error resolved twice must give the same answer. */
const readings = new WeakMap<object, Promise<StreamContent>>();

export const isStream = (value: unknown): boolean =>
  isFunction(asObject(value).getReader ?? asObject(value).pipe);

export const isUnread = (body: unknown): boolean =>
  isFunction(asObject(body).text) || isStream(body);

async function drain(source: Source): Promise<StreamContent> {
  const copy = source.clone?.() ?? source;
  const stream = copy.body ?? copy.stream?.() ?? copy;
  const reader = stream.getReader?.();
  const iterator = reader ? undefined : stream[Symbol.asyncIterator]?.();
  const next = reader?.read.bind(reader) ?? iterator?.next.bind(iterator);
  const chunks: (Uint8Array | string)[] = [];
  let size = 0;
  const deadline = Date.now() + MAX_BODY_MS;

  async function collect(): Promise<Limit | undefined> {
    // React Native has no streams.
    if (!next) return void chunks.push((await copy.text?.()) ?? '');
    // The clock is read here too, as a stream that is always ready starves the timer.
    while (Date.now() < deadline) {
      const step = await next();
      if (step.done) return;
      if (step.value.length) chunks.push(step.value.slice(0, MAX_BODY_BYTES - size));
      size += step.value.length;
      if (!(size <= MAX_BODY_BYTES)) return 'bodySize';
    }
    return 'bodyTime';
  }

  const limit = await withinTime(collect(), MAX_BODY_MS, 'bodyTime');
  if (limit) {
    // The socket closes only once the clone and the original have both let go.
    abandon(reader?.cancel());
    abandon(source.body?.cancel?.());
    attempt(() => stream.destroy?.());
  }
  return {
    content: isString(chunks[0]) ? chunks.join('') : joinBytes(chunks as Uint8Array[]),
    limit,
  };
}

function joinBytes(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Reads a body within the limits. One that is cut off or already read gives nothing. */
export function readStream(source: Source): Promise<StreamContent | undefined> {
  const reading = readings.get(source) ?? drain(source);
  readings.set(source, reading);
  return reading.catch(ignore);
}
