import type { HeaderMap } from '../clients/header-map.js';
import { isString } from '../support/values.js';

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

/** Finds the id that support can look up. `names` replaces the headers that are tried. */
export function readReference(
  headers: HeaderMap,
  idInBody: unknown,
  names?: readonly string[] | null,
): string | null {
  const present = Object.keys(headers);
  const usable = (name: string): boolean => isPlainToken(headers[name]);
  let found = names?.map((name) => name.toLowerCase()).find(usable);
  for (const pattern of names ? [] : ID_HEADERS)
    found ??= present.find((name) => pattern.test(name) && usable(name));
  return [found && headers[found], idInBody].find(isPlainToken) ?? null;
}
