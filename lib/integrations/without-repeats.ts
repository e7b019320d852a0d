import type { ErrorMessage } from '../message/error-message.js';
import { abandon, attempt } from '../support/values.js';

/** Shows a message. What it throws or rejects with is ignored. */
export type MessageListener = (message: ErrorMessage, error: unknown) => unknown;

/** Keeps cancellations from a listener, and a `main` that it has had within `dedupeMs`. */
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
    if (message.kind === 'cancelled' || shownAt.has(key)) return;
    shownAt.set(key, now);
    attempt(() => abandon(onMessage?.(message, error)));
  };
}
