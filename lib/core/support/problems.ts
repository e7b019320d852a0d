import { abandon, attempt, isThenable } from './values.js';

/** Something that went wrong during a resolution, which went on without it. */
export interface ResolverProblem extends Error {
  /** One of the app's functions or promises failed, a limit was passed, or an option is wrong. */
  type: 'slot' | 'limit' | 'option';
  /** The name of that slot, limit or option, such as `status.404` or `bodySize`. */
  source: string;
  /** What the slot threw, or the wrong value. */
  cause?: unknown;
}

export type Report = (
  type: ResolverProblem['type'] | 'plugin',
  source: string,
  cause?: unknown,
) => void;

const VERDICTS = {
  slot: 'failed',
  limit: 'was passed',
  option: 'is not valid',
  plugin: 'is needed, but is not in the config',
};

/** Tells the app of each problem once. Its listener may fail too, and there is nobody left to tell. */
export function createReport(onError?: (problem: ResolverProblem) => unknown): Report {
  const told = new Set<string>();
  return (type, source, cause) => {
    if (!onError) return;
    const message = `The ${type} ${source} ${VERDICTS[type]}`;
    if (told.has(message)) return;
    told.add(message);
    const problem = Object.assign(new Error(message), {
      // A missing plugin is a mistake in the set-up, like a wrong option.
      type: type === 'plugin' ? 'option' : type,
      source,
      cause,
    } as const);
    attempt(() => abandon(onError(problem)));
  };
}

/** Runs the app's code. If it fails, the app is told and the resolution goes on without its result. */
export type Guard = <Result>(name: string, run: () => Result) => Result | undefined;

export const createGuard =
  (report: Report): Guard =>
  (name, run) => {
    try {
      const result = run();
      if (isThenable(result)) result.then(undefined, (cause) => report('slot', name, cause));
      return result;
    } catch (cause) {
      report('slot', name, cause);
    }
  };
