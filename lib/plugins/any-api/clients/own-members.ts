import { asObject, attempt, isObject, type UnknownObject } from '../../../core/support/values.js';

/** The names of an error's members, those that are not enumerable too. Bytes have none. */
export const ownKeysOf = (error: UnknownObject): string[] =>
  error.length ? [] : Object.getOwnPropertyNames(error);

/** The objects that an error holds. */
export const ownMembersOf = (error: UnknownObject): UnknownObject[] =>
  ownKeysOf(error)
    .map((key) => attempt(() => error[key]))
    .filter(isObject);

/** A message alone does not make an error's body, as a draft has one too. An exception has a stack. */
export const isAnErrorBody = (value: UnknownObject): boolean =>
  !value.stack &&
  !!(value.errors ?? value.error ?? asObject(value[0]).field ?? (value.message && value.code));

/** GraphQL clients report a failed operation with no status. */
export const graphQlErrorsOf = (error: UnknownObject): unknown =>
  error.name === 'CombinedGraphQLErrors'
    ? error.errors
    : asObject(error.graphQLErrors).length && error.graphQLErrors;
