import { MAX_BODY_BYTES, type OnLimit } from '../support/limits.js';
import { asObject, attempt, isString } from '../support/values.js';

/** An object, an array, or one whole string, which may hold JSON that was encoded twice. */
export const OPENS_AS_JSON = /^\s*(?:[[{]|"(?:[^"\\]|\\.)*"\s*$)/;
/** Opens JSON held in a string, however many times it was encoded. Other text stays as it is. */
export function parseJson(text: string, onLimit: OnLimit): unknown {
  if (text.length > MAX_BODY_BYTES) {
    onLimit('bodySize');
    return text.slice(0, MAX_BODY_BYTES);
  }
  // A text such as `404` or `null` would parse too, and is no body.
  if (!OPENS_AS_JSON.test(text)) return text;
  const value = attempt((): unknown => JSON.parse(text.trim())) ?? text;
  return isString(value) && value !== text ? parseJson(value, onLimit) : value;
}

/** Turns bytes into text, and text into data. The `anyApi` plugin replaces it. */
export interface Decoder {
  toText: (bytes: Uint8Array, contentType: string | undefined) => string;
  parse: (text: string, onLimit: OnLimit) => unknown;
}

/** RFC 8259 requires JSON to be UTF-8. */
export const JSON_DECODER: Decoder = {
  toText: (bytes) => new TextDecoder().decode(bytes),
  parse: parseJson,
};

/** Turns bytes and text into data, whatever the content type claims. */
export function decodeBody(
  body: unknown,
  contentType: string | undefined,
  { toText, parse }: Decoder,
  onLimit: OnLimit,
): unknown {
  // `instanceof` fails on a buffer from another realm, such as a frame or a test's sandbox.
  const isBuffer = (asObject(body) as Partial<ArrayBuffer>)[Symbol.toStringTag] === 'ArrayBuffer';
  const view = isBuffer ? new DataView(body as ArrayBuffer) : body;
  if (!ArrayBuffer.isView(view)) return isString(body) ? parse(body, onLimit) : body;
  if (view.byteLength > MAX_BODY_BYTES) onLimit('bodySize');
  const bytes = new Uint8Array(
    view.buffer,
    view.byteOffset,
    Math.min(view.byteLength, MAX_BODY_BYTES),
  );
  return parse(toText(bytes, contentType), onLimit);
}
