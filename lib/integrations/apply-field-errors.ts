import type { ErrorMessage } from '../core/message/error-message.js';
import { labelIn } from '../core/message/field-labels.js';
import { nameOfField } from '../core/support/field-path.js';
import { capitalised, mentions } from '../core/support/text.js';
import { type FieldText, sortLines } from './field-lines.js';
import { formNames } from './form-name.js';

/** Shows an error on a field. React Hook Form's `setError` is one. */
export type SetFieldError<Name extends string> = (
  name: Name,
  error: { type: string; message: string },
) => void;

/** For a text that has no line in the message. */
function withName({ field, text }: FieldText, message: ErrorMessage): string {
  const name = nameOfField(field);
  const label = labelIn(message, field) ?? capitalised(name);
  return !name || mentions(text, name) || text.includes(label) ? text : `${label}: ${text}`;
}

/**
 * Puts a message on a form: the first error of each field on that field, and all that
 * matches no field on `root.server`, which does not block the next submit.
 * @param knownFields the form's fields, which a server's paths match in any spelling. Without them,
 * every field is taken to be in the form. `*` stands for any index, and brackets are kept.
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
  const fields = message.fields.toJSON();
  const names = knownFields && formNames(Object.keys(fields), knownFields);
  const texts = Object.entries(fields).flatMap(([field, all]) =>
    all.map((text) => ({ field, text })),
  );
  const [lines, unplaced] = sortLines(message, texts);

  for (const entry of texts) {
    const { field, text } = entry;
    const name = names ? names.get(field) : field;
    if (!name) unplaced.push(lines.get(entry) ?? withName(entry, message));
    else if (text === fields[field]?.[0]) show(name, text);
  }
  if (unplaced.length) show('root.server', [...new Set(unplaced)].join('\n'));
}
