import type { CompiledCase, Parse } from '../choose/match-patterns.js';
import type { Action } from '../message/error-message.js';
import {
  abandon,
  isFunction,
  isList,
  isString,
  isText,
  isThenable,
  ownValue,
} from '../support/values.js';
import { assert, checkAction, checkKey, checkSlot, entriesOf, isPlainObject } from './checks.js';
import type { SlotAnswer } from './slot.js';

/** Declared as methods, so that an app may give the parameters narrower types. */
interface CaseSignatures {
  parse(this: void, capture: string): unknown;
  parseFurther(this: void, value: unknown): unknown;
  message(this: void, ...parameters: unknown[]): SlotAnswer | PromiseLike<SlotAnswer>;
}

/** Turns a capture into a value: a function, or a map that keeps the captures it lacks. */
export type Parser = CaseSignatures['parse'] | Readonly<Record<string, unknown>>;

/** A parser, a parser's name, or a chain of these. `null` leaves the capture as it is. */
export type CaptureParser =
  | Parser
  | string
  | readonly [
      (Parser | string)?,
      ...(CaseSignatures['parseFurther'] | Readonly<Record<string, unknown>> | string)[],
    ]
  | readonly string[]
  | null;

/**
 * Turns a text that matches into a message.
 * @example { name: 'taken', condition: /duplicate key.*email/, message: 'That email is taken.', field: 'email' }
 */
export interface PatternCase {
  /** Unique in its config. */
  name: string;
  /** The case then applies only where the `scopes` or `cases` option asks for it. */
  scope?: string;
  /** A string means "contains". */
  condition: RegExp | string;
  /** Per capture, in order, or by name for named groups. */
  parse?: readonly CaptureParser[] | Readonly<Record<string, CaptureParser>>;
  /** Parsers for this case alone, ahead of the config's. */
  parsers?: Readonly<Record<string, Parser>>;
  /** A function gets the parsed captures, or one object of them for named groups. */
  message: string | PromiseLike<SlotAnswer> | CaseSignatures['message'];
  /** The message also lands in `fields` under this path. */
  field?: string;
  /** What the user can do next, if this case gives `main`. */
  action?: Action | null;
}

const CASE_KEYS = ['name', 'scope', 'condition', 'parse', 'parsers', 'message', 'field', 'action'];

export function toParse(parser: unknown, name: string): Parse {
  if (isFunction(parser)) {
    return (value) => {
      const parsed = parser(value);
      abandon(parsed);
      assert(!isThenable(parsed), name, 'sync');
      return parsed;
    };
  }
  assert(isPlainObject(parser), name, 'a function or a map');
  const map = { ...parser };
  return (value) => ownValue(map, value as string) ?? value;
}

/** Checks a case and copies it, so that later changes to the definition have no effect. */
export function compileCase(
  definition: Partial<PatternCase>,
  shared: ReadonlyMap<string, Parse>,
): CompiledCase {
  const { name, scope, condition, parse, parsers, message, field, action } = definition;
  const where = `the case "${name}"`;
  for (const [key] of entriesOf(definition, where)) checkKey(key, where, CASE_KEYS);
  for (const [key, value] of Object.entries({ name, scope, field })) {
    assert(value == null || isText(value), `${key} in ${where}`, 'a string');
  }
  assert(
    condition instanceof RegExp || isText(condition),
    `condition in ${where}`,
    'a RegExp or a string',
  );
  if (action !== undefined) checkAction(action, `action in ${where}`);
  if (message != null) checkSlot(message, `message in ${where}`);

  const own = new Map(
    entriesOf(parsers ?? {}, `parsers in ${where}`).map(([key, parser]) => [
      key,
      toParse(parser, `the parser "${key}"`),
    ]),
  );
  const lookUp = (parser: unknown): Parse => {
    if (!isString(parser)) return toParse(parser, `a parser in ${where}`);
    const found = own.get(parser) ?? shared.get(parser);
    assert(found, `the parser "${parser}" in ${where}`, 'added before the case');
    return found;
  };
  const chains = entriesOf(isList(parse) ? { ...parse } : (parse ?? {}), `parse in ${where}`).map(
    ([capture, chain]) => [capture, [chain ?? []].flat().map(lookUp)] as const,
  );
  return {
    name,
    scope,
    message,
    field,
    action,
    // Matching moves the `lastIndex` of a RegExp, which is the app's own.
    condition: isString(condition) ? condition : new RegExp(condition),
    chains: Object.fromEntries(chains),
  };
}
