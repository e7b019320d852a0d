import type { ErrorMessage } from '../message/error-message.js';
import { MAX_OTHER_MESSAGES } from '../resolver/server-lines.js';
import { labelOf, withLabel } from '../resolver/labels.js';

/** Shows an error on a field. React Hook Form's `setError` is one. */
export type SetFieldError<Name extends string> = (
  name: Name,
  error: { type: string; message: string },
) => void;

/** A known path covers the fields under it, and `*` in it stands for any index. */
function covers(known: string, field: string): boolean {
  const parts = field.split('.');
  return known.split('.').every((part, at) => part === parts[at] || (part === '*' && at in parts));
}

/**
 * Puts a message on a form: the first error of each field on that field, and all that
 * matches no field on `root.server`, which does not block the next submit.
 * @param knownFields the form's fields. Without them, every field is taken to be in the form.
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
  // With many field errors, the cut drops the line that counts the rest: the form shows them all.
  const end = fieldTexts.length > MAX_OTHER_MESSAGES ? MAX_OTHER_MESSAGES : undefined;
  const lines = [message.main, ...message.additional.slice(0, end)];
  const carries = (line: string, text: string): boolean =>
    line === text || line.endsWith(`: ${text}`);
  const unplaced = lines.filter((line) => !fieldTexts.some((text) => carries(line, text)));

  for (const [field, texts] of fields) {
    if (knownFields?.some((known) => covers(known, field)) ?? true) {
      show(field, texts[0] ?? '');
      continue;
    }
    for (const text of texts) {
      // A line has the app's own label, but only a text that no other field shares identifies it.
      const line = lines.find((candidate) => carries(candidate, text));
      const isOwn = line && fieldTexts.indexOf(text) === fieldTexts.lastIndexOf(text);
      unplaced.push(isOwn ? line : withLabel(labelOf({ field, text }), text));
    }
  }
  if (unplaced.length) show('root.server', [...new Set(unplaced)].join('\n'));
}
