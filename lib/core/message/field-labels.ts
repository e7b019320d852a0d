import type { ErrorMessage } from './error-message.js';

/** The label of each field, in the user's language. */
type LabelsByField = ReadonlyMap<string, string | undefined>;

const LABELS = Symbol.for('error-message-resolver.labels');

/** Keeps labels on a message, for fields that have no line in it. They are no part of its data. */
export const withLabels = (message: ErrorMessage, labels: LabelsByField): ErrorMessage =>
  Object.defineProperty(message, LABELS, { value: labels, configurable: true });

/** A message that came as JSON has none. */
export const labelIn = (message: ErrorMessage, field: string): string | undefined =>
  (message as { [LABELS]?: LabelsByField })[LABELS]?.get(field);
