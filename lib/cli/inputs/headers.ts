import { asObject, isList, isString } from '../../core/support/values.js';

function pairOf(header: unknown): unknown[] {
  return isList(header) ? header : [asObject(header).name, asObject(header).value];
}

/** Reads an object, or a list of pairs or of `{ name, value }`. Repeats are joined, as fetch joins them. */
export function readHeaders(source: unknown): Record<string, string> {
  const headers = new Map<string, string>();
  const pairs = isList(source) ? source.map(pairOf) : Object.entries(asObject(source));
  for (const [name, value] of pairs) {
    if (typeof name !== 'string' || value == null) continue;
    const key = name.toLowerCase();
    const values = [headers.get(key), value]
      .flat()
      .filter((one) => isString(one) || typeof one === 'number');
    headers.set(key, values.join(key === 'cookie' ? '; ' : ', '));
  }
  return Object.fromEntries(headers);
}

/** The values in a `Cookie` or `Set-Cookie` header that look like ids. Others, such as `en-US`, are words. */
export const cookiesIn = (header = ''): string[] =>
  header
    .split(/[;,]/)
    .map((cookie) => cookie.slice(cookie.indexOf('=') + 1).trim())
    .filter((value) => /\d/.test(value) && /[a-z]/i.test(value));
