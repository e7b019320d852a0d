import type { ErrorMessage } from '../core/message/error-message.js';
import { nameOfField } from '../core/support/field-path.js';
import { MAX_OTHER_MESSAGES } from '../core/support/limits.js';

/** One message of one field. */
export interface FieldText {
  field: string;
  text: string;
}

/** A line may give its text a capital and a full stop. */
const loosely = (text: string): string => text.toLowerCase().replace(/\.$/, '');

/** Does a line that counts the messages left out stand before the wait and the reference? */
function hasCount({ additional, waitSeconds, reference }: ErrorMessage): boolean {
  const hasReference = !!reference && !!additional[additional.length - 1]?.includes(reference);
  return additional.length > MAX_OTHER_MESSAGES + (hasReference ? 1 : 0) + (waitSeconds ? 1 : 0);
}

/**
 * Tells which line of a message shows which field's text, and which lines belong to no field.
 * A message may have come as JSON, so only its texts can tell. In doubt a line belongs to no field,
 * as it is better shown twice than lost.
 */
export function sortLines(
  message: ErrorMessage,
  texts: FieldText[],
): [ofFields: Map<FieldText, string>, ofTheForm: string[]] {
  const lines = [message.main, ...message.additional];
  const ofTheForm = new Set(lines);
  const ofFields = new Map<FieldText, string>();

  /** Lines come in the order of their fields, so each goes to the first text that fits. */
  function pair(isLabel: (start: string, field: string) => boolean): void {
    for (const line of lines.slice(0, 1 + MAX_OTHER_MESSAGES)) {
      const whole = loosely(line);
      const found =
        ofTheForm.has(line) &&
        texts.find((entry) => {
          const end = loosely(entry.text);
          return (
            !ofFields.has(entry) &&
            whole.endsWith(end) &&
            isLabel(whole.slice(0, -end.length).trim(), entry.field)
          );
        });
      if (!found) continue;
      ofFields.set(found, line);
      ofTheForm.delete(line);
    }
  }

  // The surest first: "Username is reserved.", then "Name: Too short." or the bare text.
  pair((start, field) => start === nameOfField(field));
  pair((start) => /[:：]$/.test(start));
  pair((start) => !start);
  // Only these messages list field errors. In any other, a like ending is chance.
  if (message.rule === 'validation' || !ofTheForm.has(message.main)) {
    const isCut = hasCount(message);
    // A text that is still without its line has joined another label: "Item 5: Quantity is odd."
    // Where lines were left out it may have none, and then only such a heading tells.
    pair((start) => !isCut || /[:：]/.test(start));
    // The form shows every field's error, so the count of those left out would mislead.
    if (isCut && ofFields.size < texts.length)
      ofTheForm.delete(message.additional[MAX_OTHER_MESSAGES] as string);
  }
  return [ofFields, [...ofTheForm]];
}
