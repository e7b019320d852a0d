import { attempt, type UnknownObject, isObject } from '../../support/values.js';

/** The objects that an error holds, under names that are not enumerable too. Bytes hold none. */
export const ownMembersOf = (error: UnknownObject): UnknownObject[] =>
  (error.length ? [] : Object.getOwnPropertyNames(error))
    .map((key) => attempt(() => error[key]))
    .filter(isObject);
