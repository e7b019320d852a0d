import { printable } from './console.js';

const REDRAW_MS = 100;
let lastDrawn = -Infinity;

/** Shows on a terminal what the command is doing. A step with no count is always drawn. */
export function showProgress(step: string, done?: number, total?: number): void {
  const { stderr } = process;
  if (!stderr.isTTY || (total && performance.now() - lastDrawn < REDRAW_MS)) return;
  clearProgress();
  lastDrawn = performance.now();
  const count = total ? ` ${done?.toLocaleString('en')} of ${total.toLocaleString('en')}` : '';
  // A line that wraps could not be cleared.
  stderr.write(`${printable(step)}…${count}`.slice(0, (stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (lastDrawn === -Infinity) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(1);
  lastDrawn = -Infinity;
}
