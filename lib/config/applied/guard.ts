import type { Report } from '../../support/problems.js';
import { isThenable } from '../../support/values.js';

/** Runs the app's code, whose failure must cost nothing but its own result. */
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
