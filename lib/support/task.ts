import { abandon, isFunction, isText, isThenable } from './values.js';

/** Work that yields a function for each thing it must wait for, so that it runs sync or async. */
export type Task<Result> = Generator<() => unknown, Result, unknown>;

/** Runs a task at once. What it would wait for is not started, and gives `undefined`. */
export function runSync<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export async function runAsync<Result>(task: Task<Result>): Promise<Result> {
  let step = task.next();
  while (!step.done) {
    step = await Promise.resolve(step.value()).then(
      (value) => task.next(value),
      (reason) => task.throw(reason),
    );
  }
  return step.value;
}

/** A text from the app, and what the resolver needs to know of its origin. */
export interface Answer {
  text: string;
  /** A function has seen the wait and may have worded it already. */
  isFromFunction: boolean;
  parameters?: unknown[];
}

/** Gets the text out of a string, a promise or a function. */
export function* ask(
  slot: unknown,
  args: unknown[],
  onFailure?: (cause: unknown) => void,
): Task<string | undefined> {
  try {
    const answer = isFunction(slot) ? slot(...args) : slot;
    const text = isThenable(answer) ? yield waitFor(answer) : answer;
    if (isText(text)) return text;
  } catch (cause) {
    onFailure?.(cause);
  }
}

/** A sync run drops the promise, which must not then count as an unhandled rejection. */
function waitFor(answer: PromiseLike<unknown>): () => unknown {
  const promise = Promise.resolve(answer);
  abandon(promise);
  return () => promise;
}
