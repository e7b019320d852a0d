import { asObject, isFunction, isObject } from '../../support/values.js';
import type { Failure } from './failure.js';
import { type HeaderMap, toHeaderMap } from './header-map.js';

/** A reply that gives its headers only by name is asked for these. */
const ASKED_HEADERS = ['retry-after', 'date', 'x-request-id'];

export function findHeaders({ error, response }: Failure): HeaderMap {
  const xhr = (error.xhr ?? error) as Partial<XMLHttpRequest>;
  const lines = xhr.getAllResponseHeaders?.().matchAll(/^([\w-]+): (.*)/gm);
  if (lines) return toHeaderMap(new Map([...lines].map(([, name, value]) => [name, value])));

  const headers = [
    response?.headers,
    error.headers,
    error.responseHeaders,
    error.metadata,
    asObject(error.rawResponse).headers,
  ].find(isObject);
  const { getHeader } = asObject(response);
  if (headers || !isFunction(getHeader)) return toHeaderMap(headers);
  return toHeaderMap(new Map(ASKED_HEADERS.map((name) => [name, getHeader.call(response, name)])));
}
