import type { InterpretParts } from './interpret/interpret.js';
import type { FieldWording, LineWriter } from './localize/language.js';
import type { ReadParts } from './read/read.js';

/**
 * The parts of the pipeline that a plugin may replace. Each stage declares the parts that it works
 * with. A plugin never adds a second way to choose or compose a message.
 */
export interface Parts extends ReadParts, InterpretParts {
  wording: FieldWording;
  writer: LineWriter;
  toDuration?: (seconds: number) => unknown;
}

/** One of `anyApi`, `filter`, `validators` and `durations`. An app cannot write its own. */
export interface Plugin {
  readonly name: 'anyApi' | 'filter' | 'validators' | 'durations';
  /** @internal */
  readonly parts: Partial<Parts>;
}
