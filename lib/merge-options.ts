import { isObject, isThenable } from './support/values.js';
import type { ResolveOptions } from './options.js';

/** Lays a call's fallback or options over the bound ones. */
export function mergeOptions(bound: ResolveOptions | undefined, given: unknown): ResolveOptions {
  const own = isObject(given) && !isThenable(given) ? given : { fallback: given };
  return {
    ...bound,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
  };
}
