import { MAX_BODY_BYTES, type OnLimit } from '../../support/limits.js';
import { asObject, attempt, isString } from '../../support/values.js';

/** An object, an array, or one whole string, which may hold JSON that was encoded twice. */
const OPENS_AS_JSON = /^\s*(?:[[{]|"(?:[^"\\]|\\.)*"\s*$)/;
/** The last character of a prefix and the start of the JSON: `while(1);{"`, `<br />{"` */
const JSON_AFTER_A_PREFIX = /[\n>;,'/](?:\{\s{0,99}"|\[\s{0,99}["{])/;
const CHARSET_IN_HEADER = /charset="?([\w-]+)/i;
const ENCODING_IN_XML = /^<\?xml[^>]{1,99}encoding=["']([\w-]+)/;

function decodeBytes(bytes: Uint8Array, contentType = ''): string {
  const [first, second] = bytes;
  // UTF-16 shows in its byte-order mark, or in the empty half of an ASCII character.
  const wide =
    first === 0xff || second === 0 ? 'utf-16le' : (first === 0xfe || first === 0) && 'utf-16be';
  const text = new TextDecoder(wide || 'utf-8').decode(bytes);
  const charset = (CHARSET_IN_HEADER.exec(contentType) ?? ENCODING_IN_XML.exec(text))?.[1];
  // Labels are often wrong, and other charsets are hardly ever valid UTF-8.
  return (text.includes('\uFFFD') && attempt(() => new TextDecoder(charset).decode(bytes))) || text;
}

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

/** Opens JSON behind a guard against script inclusion, or behind a warning that PHP printed. */
function parseBody(text: string, onLimit: OnLimit): unknown {
  const value = parseJson(text, onLimit);
  if (!isString(value) || OPENS_AS_JSON.test(value)) return value;
  const start = value.search(JSON_AFTER_A_PREFIX);
  return start < 0 ? value : (attempt((): unknown => JSON.parse(value.slice(start + 1))) ?? value);
}

/** Turns bytes and text into data, whatever the content type claims. */
export function decodeBody(
  body: unknown,
  contentType: string | undefined,
  onLimit: OnLimit,
): unknown {
  // `instanceof` fails on a buffer from another realm, such as a frame or a test's sandbox.
  const isBuffer = (asObject(body) as Partial<ArrayBuffer>)[Symbol.toStringTag] === 'ArrayBuffer';
  const view = isBuffer ? new DataView(body as ArrayBuffer) : body;
  if (!ArrayBuffer.isView(view)) return isString(body) ? parseBody(body, onLimit) : body;
  if (view.byteLength > MAX_BODY_BYTES) onLimit('bodySize');
  const bytes = new Uint8Array(
    view.buffer,
    view.byteOffset,
    Math.min(view.byteLength, MAX_BODY_BYTES),
  );
  return parseBody(decodeBytes(bytes, contentType), onLimit);
}
