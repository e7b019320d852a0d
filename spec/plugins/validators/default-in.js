import { tidy } from '../../../lib/plugins/filter/tidy.ts';
import { createMatcher, readDefault } from '../../../lib/plugins/validators/read-default.ts';

/** Reads a text as a validator's default message. It remembers nothing between calls. */
export const defaultIn = (text, field) => readDefault(createMatcher(tidy)(text), field);
