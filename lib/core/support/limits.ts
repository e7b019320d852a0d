export const MAX_BODY_BYTES = 2 ** 20;
export const MAX_BODY_MS = 2000;
export const MAX_NESTING = 32;
export const MAX_FIELD_MESSAGES = 10_000;
export const MAX_PATTERN_TEXT = 2000;
/** How many validation messages follow `main`. */
export const MAX_OTHER_MESSAGES = 10;
/** A parsed body has no byte count, and its shared branches multiply the work. */
export const MAX_BODY_VALUES = 500_000;

/** The name under which `onError` hears of a limit. */
export type Limit =
  'bodySize' | 'bodyTime' | 'bodyValues' | 'nesting' | 'fieldMessages' | 'patternText';

export type OnLimit = (limit: Limit) => void;

/** A longer code is a dump of something, which must not end up in a stored message. */
export const MAX_CODE_LENGTH = 256;
