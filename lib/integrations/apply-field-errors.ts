import type { ErrorMessage } from '../message/error-message.js';
import { MAX_OTHER_MESSAGES } from '../resolver/server-lines.js';
import { labelOf, withLabel } from '../resolver/labels.js';
import { formNames } from './form-name.js';

/** Shows an error on a field. React Hook Form's `setError` is one. */
export type SetFieldError<Name extends string> = (
  name: Name,
  error: { type: string; message: string },
) => void;

const carries = (line: string, text: string): boolean =>
  line === text || line.endsWith(`: ${text}`);

/** The lines of a message that belong to no field. */
function linesOfTheForm({ main, additional, rule }: ErrorMessage, fieldTexts: string[]): string[] {
  const lines = [main, ...additional];
  const others = lines.filter((line) => !fieldTexts.some((text) => carries(line, text)));
  // The form shows every field's error, so the line that counts those left out would mislead.
  const hasLeftOut = rule === 'validation' && fieldTexts.length > lines.length - others.length;
  return others.filter((line) => !hasLeftOut || line !== additional[MAX_OTHER_MESSAGES]);
}

/**
 * Puts a message on a form: the first error of each field on that field, and all that
 * matches no field on `root.server`, which does not block the next submit.
 * @param knownFields the form's fields, which a server's paths match in any spelling. Without them,
 * every field is taken to be in the form.
 * @example applyFieldErrors(message, setError, ['email', 'items.*.qty']);
 */
export function applyFieldErrors<Name extends string>(
  message: ErrorMessage,
  setError: SetFieldError<Name>,
  knownFields?: readonly string[],
): void {
  if (message.kind === 'cancelled') return;
  const show = (name: string, text: string): void =>
    setError(name as Name, { type: 'server', message: text });
  const fields = Object.entries(message.fields.toJSON());
  const fieldTexts = fields.flatMap(([, texts]) => texts);
  const names =
    knownFields &&
    formNames(
      fields.map(([field]) => field),
      knownFields,
    );
  const unplaced = linesOfTheForm(message, fieldTexts);
  // A line has the app's label in the user's language. Lines come in the order of their fields.
  const lines = message.rule === 'validation' ? [message.main, ...message.additional] : [];

  for (const [field, texts] of fields) {
    const name = names ? names.get(field) : field;
    if (name) show(name, texts[0] ?? '');
    for (const text of texts) {
      const at = lines.findIndex((line) => carries(line, text));
      const [line] = at < 0 ? [] : lines.splice(at, 1);
      if (!name) unplaced.push(line ?? withLabel(labelOf({ field, text }), text));
    }
  }
  if (unplaced.length) show('root.server', [...new Set(unplaced)].join('\n'));
}
