import { MAX_BODY_BYTES, type OnLimit } from '../support/limits.js';
import { asBag, asString, attempt, isString } from '../support/values.js';

const XML_ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function decodeBytes(bytes: Uint8Array, contentType = ''): string {
  const [first, second] = bytes;
  // UTF-16 shows in its byte-order mark, or in the empty half of an ASCII character.
  const wide =
    first === 0xff || second === 0 ? 'utf-16le' : (first === 0xfe || first === 0) && 'utf-16be';
  const text = new TextDecoder(wide || 'utf-8').decode(bytes);
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  // Labels are often wrong, and other charsets are hardly ever valid UTF-8.
  return (text.includes('\uFFFD') && attempt(() => new TextDecoder(charset).decode(bytes))) || text;
}

/** Opens JSON held in a string, however many times it was encoded. Other text stays as it is. */
export function parseJson(text: string, onLimit: OnLimit): unknown {
  if (text.length > MAX_BODY_BYTES) {
    onLimit('bodySize');
    return text.slice(0, MAX_BODY_BYTES);
  }
  // Most texts are sentences, and a failed parse is slow.
  if (!/^\s*(?:[[{]|"(?:[^"\\]|\\.)*"\s*$)/.test(text)) return text;
  const value = attempt((): unknown => JSON.parse(text.trim())) ?? text;
  return isString(value) && value !== text ? parseJson(value, onLimit) : value;
}

/** Lists the leaves of an XML error document. An HTML page gives `undefined`. */
export function parseXml(text: string): Record<string, string> | undefined {
  if (!/^\s*<(?:\?xml|error)/i.test(text) || /<html/i.test(text)) return;
  const leaves: Record<string, string> = {};
  for (const [, name, content] of text.matchAll(/<(\w+)>([^<]*)<\//g)) {
    leaves[name!] ??= content!.replace(
      /&(#?)(\w+);/g,
      (entity, hash: string, key: string) =>
        asString(hash ? attempt(() => String.fromCodePoint(+`0${key}`)) : XML_ENTITIES[key]) ||
        entity,
    );
  }
  return leaves;
}

/** Turns bytes and text into data, whatever the content type claims. */
export function decodeBody(
  body: unknown,
  contentType: string | undefined,
  onLimit: OnLimit,
): unknown {
  // `instanceof` fails on a buffer from another realm, such as a frame or a test's sandbox.
  const isBuffer = (asBag(body) as Partial<ArrayBuffer>)[Symbol.toStringTag] === 'ArrayBuffer';
  const view = isBuffer ? new DataView(body as ArrayBuffer) : body;
  if (!ArrayBuffer.isView(view)) return isString(body) ? parseJson(body, onLimit) : body;
  if (view.byteLength > MAX_BODY_BYTES) onLimit('bodySize');
  const bytes = new Uint8Array(
    view.buffer,
    view.byteOffset,
    Math.min(view.byteLength, MAX_BODY_BYTES),
  );
  return parseJson(decodeBytes(bytes, contentType), onLimit);
}
