import { asObject, isFunction } from '../support/values.js';

/** Response headers under lower-case names. */
export type HeaderMap = Record<string, string>;

/** Copies a `Headers`, a collection with `keys` or `toJSON`, or a plain object. */
export function toHeaderMap(source: unknown): HeaderMap {
  const headers: HeaderMap = {};
  const collection = source as Map<string, unknown> & { toJSON(): unknown };
  const isCollection = isFunction(asObject(source).keys);
  const object = asObject(
    !isCollection && isFunction(asObject(source).toJSON) ? collection.toJSON() : source,
  );
  for (const name of isCollection ? collection.keys() : Object.keys(object)) {
    const value = (isCollection ? collection.get(name) : object[name]) as string | null;
    if (value != null) headers[name.toLowerCase()] = String(value);
  }
  return headers;
}
