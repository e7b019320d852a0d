import { asBag, isFunction, isObject } from '../support/values.js';
import type { Failure } from './failure.js';

/** Response headers under lower-case names. */
export type HeaderMap = Record<string, string>;

/** Copies a `Headers`, a collection with `keys` or `toJSON`, or a plain object. */
export function toHeaderMap(source: unknown): HeaderMap {
  const headers: HeaderMap = {};
  const collection = source as Map<string, unknown> & { toJSON(): unknown };
  const isCollection = isFunction(asBag(source).keys);
  const bag = asBag(
    !isCollection && isFunction(asBag(source).toJSON) ? collection.toJSON() : source,
  );
  for (const name of isCollection ? collection.keys() : Object.keys(bag)) {
    const value = (isCollection ? collection.get(name) : bag[name]) as string | null;
    if (value != null) headers[name.toLowerCase()] = String(value);
  }
  return headers;
}

export function findHeaders({ error, response }: Failure): HeaderMap {
  const xhr = (error.xhr ?? error) as Partial<XMLHttpRequest>;
  const lines = xhr.getAllResponseHeaders?.().matchAll(/^([\w-]+): (.*)/gm);
  return toHeaderMap(
    lines
      ? new Map([...lines].map(([, name, value]) => [name, value]))
      : [
          response?.headers,
          error.headers,
          error.responseHeaders,
          error.metadata,
          asBag(error.rawResponse).headers,
        ].find(isObject),
  );
}
