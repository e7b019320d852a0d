import { abandon, isFunction, isText, isThenable } from './values.js';

/**
 * Work that can run sync or async. Wherever it must wait, it yields a function that starts the
 * waiting. `runAsync` calls that function and `runSync` skips it.
 */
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

/** Calls the app's code and waits for its answer. If the code fails, the answer is `undefined`. */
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

/** Waits for the work, or gives `late` after `ms`. It leaves no timer to hold the process. */
export function withinTime<Result>(
  work: Promise<Result>,
  ms: number,
  late: Result,
): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise<Result>((resolve) => (timer = setTimeout(resolve, ms, late)));
  return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
}
