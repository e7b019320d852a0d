import type { Duration } from 'dayjs/plugin/duration.js';
import type { Answer } from '../choose/steps.js';
import type { Locale } from '../localize/locale.js';
import { ask, runAsync, type Task } from '../support/task.js';
import { isFunction, isText } from '../support/values.js';
import type { ErrorResponse } from './error-response.js';

/** What a slot yields. Anything but a non-empty string passes the turn to the next step. */
export type SlotAnswer = string | null | undefined | false | void;

/** A string, a promise of one, or a sync or async function. */
export type MessageSlot<Args extends unknown[]> =
  string | PromiseLike<SlotAnswer> | ((...args: Args) => SlotAnswer | PromiseLike<SlotAnswer>);

/** The last argument of a slot's function. */
export interface SlotContext {
  /** What was thrown. */
  error: unknown;
  locale: Locale;
}

/**
 * A slot for a failed request.
 * @example (response, wait) => wait && `Come back in ${wait.humanize()}.`
 */
export type HttpMessageSlot = MessageSlot<
  [errorResponse: ErrorResponse, waitForDuration: Duration | null, context: SlotContext]
>;

/** A slot for an error that is not a failed request. */
export type OtherMessageSlot = MessageSlot<[error: unknown, context: SlotContext]>;

/** Asks a slot, and then each slot that it was laid over. */
export function* askLayers(
  slot: unknown,
  args: unknown[],
  onFailure?: (cause: unknown) => void,
): Task<Answer | undefined> {
  for (const layer of layersOf(slot)) {
    const text = yield* ask(layer, args, onFailure);
    if (text) return { source: 'slot', text, isFromFunction: isFunction(layer) };
  }
}

/** Lays one slot over another. The result is a slot too, so that getters can hand it out. */
export function layer(base: unknown, override: unknown): unknown {
  if (base == null || override == null || isText(override)) return override ?? base;
  const both = async (...args: unknown[]): Promise<unknown> =>
    (await runAsync(askLayers(both, args)))?.text;
  both.layers = [...layersOf(override), ...layersOf(base)];
  return both;
}

/** The settings that `extend` joined into this function, in the order in which they are asked. */
export const layersOf = <Setting>(setting: Setting): Setting[] =>
  (typeof setting === 'function' && (setting as { layers?: Setting[] }).layers) || [setting];
