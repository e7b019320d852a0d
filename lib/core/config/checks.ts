import { ACTIONS } from '../message/error-message.js';
import {
  abandon,
  asObject,
  isFunction,
  isString,
  isThenable,
  type UnknownObject,
} from '../support/values.js';

/** Returns a value as it should be stored, or throws a `TypeError` that names it. */
export type Check = (value: unknown, name: string) => unknown;

export function assert(holds: unknown, name: string, expected: string): asserts holds {
  if (!holds) throw new TypeError(`error-message-resolver: ${name} must be ${expected}`);
}

export function checkSlot(value: unknown, name: string): unknown {
  // It may reject long before an error needs it.
  if (isThenable(value)) abandon(value);
  else assert(isString(value) || isFunction(value), name, 'a string, a promise or a function');
  return value;
}

export function checkFunction<Value>(value: Value, name: string): Value {
  assert(isFunction(value), name, 'a function');
  return value;
}

/** Asks for a brand, since `instanceof` fails between the ESM and the CommonJS build. */
export const isConfigOfType = (value: unknown, type: string): boolean =>
  asObject(value).configType === type;

export function checkConfig<Value>(value: Value, name: string, type: string): Value {
  assert(isConfigOfType(value, type), name, `an ${type}`);
  return value;
}

export const isPlainObject = (value: unknown): value is UnknownObject =>
  Object.prototype.toString.call(value) === '[object Object]' && !asObject(value).configType;

export function entriesOf(value: unknown, name: string): [string, unknown][] {
  assert(isPlainObject(value), name, 'a plain object');
  return Object.entries(value);
}

export function checkKey(key: string, name: string, known: string[]): void {
  assert(known.includes(key), `the key "${key}" in ${name}`, `one of ${known.join(', ')}`);
}

/** Checks each member of a plain object, and copies the object. A member that is `undefined` is left out. */
export function checkMap(
  map: unknown,
  name: string,
  check: (value: unknown, place: string, key: string) => unknown,
): UnknownObject {
  return Object.fromEntries(
    entriesOf(map, name)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, check(value, `${name}.${key}`, key)]),
  );
}

export function checkAction(action: unknown, name: string): void {
  assert(
    action === null || ACTIONS.includes(action),
    `${name} ("${String(action)}")`,
    `null or one of ${ACTIONS.join(', ')}`,
  );
}

export function checkStatusKey(key: string): void {
  assert(/^(?:[1-5]\d\d|[45]xx)$/.test(key), `the status "${key}"`, '100 to 599, 4xx or 5xx');
}
