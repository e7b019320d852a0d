/** An object of unknown make, whose members must each be checked before use. */
export type UnknownObject = Record<string, unknown>;

export const isObject = (value: unknown): value is UnknownObject =>
  typeof value === 'object' && value !== null;

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isList: (value: unknown) => value is unknown[] = Array.isArray;

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const isText = (value: unknown): value is string => isString(value) && value.trim() !== '';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction(asObject(value).then);

export const asObject = (value: unknown): UnknownObject => (isObject(value) ? value : {});

export const asString = (value: unknown): string => (isString(value) ? value : '');

export const ignore = (): undefined => undefined;

/** Any read of a foreign value may throw: it may be a getter or a revoked proxy. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Reads one member of a foreign value, in the same way. */
export function peek(value: unknown, key: string | symbol): unknown {
  try {
    return isObject(value) ? value[key as string] : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a promise that nobody awaits from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  Promise.resolve(value).catch(ignore);
}

/** Looks a key up without the prototype's members, since servers choose the keys. */
export const ownValue = <Value>(
  map: Readonly<Record<string, Value>> | null | undefined,
  key: string | number,
): Value | undefined =>
  map && Object.prototype.hasOwnProperty.call(map, key) ? map[key] : undefined;

const MAX_CAUSES = 8;

/** An error and the errors down its `cause`. */
export function withCauses(error: unknown): UnknownObject[] {
  const chain: UnknownObject[] = [];
  for (let link = error; isObject(link) && chain.length < MAX_CAUSES; link = peek(link, 'cause'))
    chain.push(link);
  return chain;
}

/** Remembers what a function gave for each text. One long text may stand on thousands of fields. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (!results.has(text)) results.set(text, compute(text));
    return results.get(text) as Result;
  };
}
