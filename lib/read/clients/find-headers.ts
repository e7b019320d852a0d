import { asObject, isObject } from '../../support/values.js';
import type { Failure } from './failure.js';
import { type HeaderMap, toHeaderMap } from './header-map.js';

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
          asObject(error.rawResponse).headers,
        ].find(isObject),
  );
}
