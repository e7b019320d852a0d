import { isString } from '../support/values.js';
import type { HeaderMap } from './headers.js';

/** The app's own id first, then those of the layers in front of it. */
const ID_HEADERS = [
  /^paysera-correlation-id/,
  /correlation-?id$/,
  /^x-request-id/,
  /req(?:uest)?-?id$/,
  /(?:trace|audit|debug|activity)-?id$/,
  /^cf-ray/,
];

/** Next.js ends a digest with its own error's number: `123@E394`. */
export const isPlainToken = (value: unknown): value is string =>
  isString(value) && /^[\w|][\w.:|=+-]{0,127}(?:@E\d{1,9})?$/.test(value);

function idHeaderOf(headers: HeaderMap): string | undefined {
  for (const pattern of ID_HEADERS) {
    for (const name of Object.keys(headers)) {
      if (pattern.test(name) && isPlainToken(headers[name])) return headers[name];
    }
  }
}

/** Finds the id that support can look up. `names` replaces the headers that are tried. */
export function readReference(
  headers: HeaderMap,
  idInBody: unknown,
  names?: readonly string[] | null,
): string | null {
  const inHeaders = names
    ? names.map((name) => headers[name.toLowerCase()]).find(isPlainToken)
    : idHeaderOf(headers);
  return inHeaders ?? (isPlainToken(idInBody) ? idInBody : null);
}
