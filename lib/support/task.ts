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

/** Calls the app's code and waits for its answer. Where it fails, there is none. */
export function* settle(call: () => unknown, onFailure?: (cause: unknown) => void): Task<unknown> {
  try {
    const answer = call();
    return isThenable(answer) ? yield waitFor(answer) : answer;
  } catch (cause) {
    onFailure?.(cause);
  }
}

/** Gets the text out of a string, a promise or a function. */
export function* ask(
  slot: unknown,
  args: unknown[],
  onFailure?: (cause: unknown) => void,
): Task<string | undefined> {
  const text = yield* settle(() => (isFunction(slot) ? slot(...args) : slot), onFailure);
  return isText(text) ? text : undefined;
}

/** A sync run drops the promise, which must not then count as an unhandled rejection. */
function waitFor(answer: PromiseLike<unknown>): () => unknown {
  const promise = Promise.resolve(answer);
  abandon(promise);
  return () => promise;
}
