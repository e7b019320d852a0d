import { expect } from 'vitest';

export const listOf = (size, make) => Array.from({ length: size }, (_, at) => make(at));

/** The best of several runs, in CPU time, so that a busy machine does not count. */
function costOf(prepare, size) {
  const costs = listOf(3, () => {
    const work = prepare(size);
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...costs);
}

/** `prepare(size)` gives the work. At ten times the size, quadratic work takes 100 times as long. */
export function expectLinear(size, prepare) {
  expect(costOf(prepare, size * 10)).toBeLessThan(costOf(prepare, size) * 40 + 200);
}
