import { asString, isList, isObject, isString, ownValue, peek } from '../../core/support/values.js';
import type { Content } from './limit-rule.js';

const PARAMETER_HOLDERS = ['params', 'ctx', 'context', 'meta', 'properties'];
/** No code or limit is longer, and one error may be read for thousands of fields. */
const MAX_MEMBER_LENGTH = 100;

/** An error, and the objects in which it keeps its rule's parameters. */
export const holdersOf = (error: unknown): unknown[] =>
  isObject(error)
    ? [error, ...PARAMETER_HOLDERS.map((key) => peek(error, key)).filter(isObject)]
    : [];

/** The first of these members that any of an error's holders has. */
export function memberIn(holders: unknown[], ...keys: string[]): unknown {
  for (const key of keys) {
    for (const holder of holders) {
      const value = peek(holder, key);
      if (value != null) return isString(value) ? value.slice(0, MAX_MEMBER_LENGTH) : value;
    }
  }
}

export const memberOf = (error: unknown, ...keys: string[]): unknown =>
  memberIn(holdersOf(error), ...keys);

export const valueSent = (error: unknown): unknown =>
  memberOf(error, 'rejectedValue', 'input', 'value');

const CONTENT_OF_TYPE: Record<string, Content> = {
  string: 'text',
  array: 'list',
  set: 'list',
  // pydantic's `field_type`
  List: 'list',
  Set: 'list',
  number: 'number',
  date: 'date',
  file: 'file',
};

/** What the field holds, by the type that the error names or else by the value that was sent. */
export function contentOf(error: unknown): Content | undefined {
  // `string`, or `string.min`
  const [type = ''] = asString(memberOf(error, 'origin', 'field_type', 'type', 'rule')).split(
    '.',
    1,
  );
  const named = ownValue(CONTENT_OF_TYPE, type);
  if (named) return named;
  const value = valueSent(error);
  if (isList(value)) return 'list';
  if (typeof value === 'number') return 'number';
  // A number or a date may have been sent as a string.
  return isString(value) && /^[a-z]/i.test(value) ? 'text' : undefined;
}
