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
    for (const [main, time] of shownAt) if (now - time >= dedupeMs) shownAt.delete(main);
    if (message.kind === 'cancelled' || shownAt.has(message.main)) return;
    shownAt.set(message.main, now);
    attempt(() => abandon(onMessage?.(message, error)));
  };
}
