import { type Decoder, OPENS_AS_JSON, parseJson } from '../../core/read/decode.js';
import type { OnLimit } from '../../core/support/limits.js';
import { attempt, isString } from '../../core/support/values.js';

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

/** Opens JSON behind a guard against script inclusion, or behind a warning that PHP printed. */
function parseBody(text: string, onLimit: OnLimit): unknown {
  const value = parseJson(text, onLimit);
  if (!isString(value) || OPENS_AS_JSON.test(value)) return value;
  const start = value.search(JSON_AFTER_A_PREFIX);
  return start < 0 ? value : (attempt((): unknown => JSON.parse(value.slice(start + 1))) ?? value);
}

export const ANY_DECODER: Decoder = { toText: decodeBytes, parse: parseBody };
