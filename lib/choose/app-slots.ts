import type { Code } from '../read/body/body.js';
import type { Task } from '../support/task.js';

/** Where a slot is set, and under which key: `['http', 'network']`, `['status', '404']`. */
export type SlotName = [holder: 'top' | 'http' | 'status' | 'errorData', key: string];

/** A message from the app. */
export interface Answer {
  source: 'slot' | 'catalog' | 'pattern' | 'fallback';
  text: string;
  /** A catalog's further lines. */
  more?: string[];
  /** A function has seen the wait and may have worded it already. */
  isFromFunction?: boolean;
  parameters?: unknown[];
  /** The text that a pattern matched. */
  matched?: string;
  /** The code that it words. */
  code?: Code;
}

/** The app's slots. Each function gives the first message that its list yields. */
export interface AppSlots {
  answer(names: SlotName[]): Task<Answer | undefined>;
  /** For each code, `errorData` and then the catalog. */
  answerCode(codes: Code[]): Task<Answer | undefined>;
}
