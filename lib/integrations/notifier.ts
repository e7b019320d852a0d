import type { ResolveOptions } from '../core/config/options.js';
import type { ErrorResolver } from '../core/create-error-resolver.js';
import type { ErrorMessage } from '../core/message/error-message.js';
import { abandon, asObject, attempt, isObject, peek } from '../core/support/values.js';
import { answerOf } from './answers.js';

/** Shows a message. What it throws or rejects with is ignored. */
export type MessageListener = (message: ErrorMessage, error: unknown) => unknown;

/** Calls a listener, but not for a cancellation, a silent message or a `main` that it has had within `dedupeMs`. */
export function withoutRepeats(
  onMessage: MessageListener | undefined,
  dedupeMs = 3000,
): (message: ErrorMessage, error: unknown) => void {
  const shownAt = new Map<string, number>();

  return (message, error) => {
    const now = Date.now();
    // A warning may follow the same `main` that a failed read has just had.
    const key = `${message.mayHaveSucceeded} ${message.main}`;
    for (const [shown, time] of shownAt) if (now - time >= dedupeMs) shownAt.delete(shown);
    if (message.kind === 'cancelled' || message.silent || shownAt.has(key)) return;
    shownAt.set(key, now);
    attempt(() => abandon(onMessage?.(message, error)));
  };
}

/** What one call of a notifier may set. */
export interface NotifyOptions extends ResolveOptions {
  /** Keeps the message from `onMessage`, for an error that is shown elsewhere. */
  silent?: boolean | undefined;
}

/** The settings of `createErrorNotifier`. */
export interface NotifierSettings {
  /** For how long the same `main` counts as a repeat. The default is 3000. */
  dedupeMs?: number | undefined;
}

/** Resolves an error and shows its message, unless that would be a repeat. It never rejects. */
export type ErrorNotifier = (error: unknown, options?: NotifyOptions) => Promise<ErrorMessage>;

/**
 * Makes the one global handler for any client or cache. `onMessage` hears of no cancellation, no
 * silent call, no error object twice, and not of the same `main` again within `dedupeMs`.
 * @param resolver comes from `createErrorResolver` or `createLazyResolver`
 * @example const notify = createErrorNotifier(explain, ({ main, additional }) => toast(main, additional));
 */
export function createErrorNotifier(
  resolver: ErrorResolver,
  onMessage: MessageListener,
  { dedupeMs }: NotifierSettings = {},
): ErrorNotifier {
  const show = withoutRepeats(onMessage, dedupeMs);
  const seen = new WeakSet<object>();

  return async (error, options) => {
    const isNew = !seen.has(error as object);
    if (isObject(error)) seen.add(error);
    // As SWR's `onError` it gets the cache key here, which a resolver would show as a fallback.
    const message = await answerOf(resolver, error, asObject(options));
    if (isNew && !peek(options, 'silent')) show(message, error);
    return message;
  };
}
