import type { ErrorMessage, MessageLine } from '../core/message/error-message.js';
import { nameOfField } from '../core/support/field-path.js';
import { capitalised, MAX_TEXT_LENGTH, mentions, toWords } from '../core/support/text.js';
import { ownValue } from '../core/support/values.js';
import { formNames } from './form-name.js';

/** Shows an error on a field. React Hook Form's `setError` is one. */
export type SetFieldError<Name extends string> = (
  name: Name,
  error: { type: string; message: string },
) => void;

/** Names the field of a text that has no line in the message. */
function withLabel(field: string, text: string, { labels }: ErrorMessage): string {
  const name = nameOfField(field);
  const label = ownValue(labels, field) ?? capitalised(name);
  // With a label, one long text on many fields would be repeated for each.
  if (text.length > MAX_TEXT_LENGTH) return text;
  return !name || mentions(text, name) || mentions(text, toWords(label))
    ? text
    : `${label}: ${text}`;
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
  const show = (name: string, texts: Set<string>): void =>
    setError(name as Name, { type: 'server', message: [...texts].join('\n') });
  const fields = message.fields.toJSON();
  const names = knownFields && formNames(Object.keys(fields), knownFields);
  const { lines } = message;
  const fieldTexts = new Set(Object.values(fields).flat());
  const isOfAField = ({ text, field, source }: MessageLine): boolean =>
    // A line that an app wrote or stored may not name its field, so its text must be the field's own.
    field ? message.fields.has(field) : (source ?? 'app') === 'app' && fieldTexts.has(text);
  // The form shows every field's error, so the count of the lines that were left out would mislead.
  const hasFieldWithNoLine = Object.keys(fields).some(
    (field) => !lines.some((line) => line.field === field),
  );
  const unplaced = lines
    .filter((line) => !isOfAField(line) && !(line.key === 'more' && hasFieldWithNoLine))
    .map(({ text }) => text);

  // The items of a file input share their field.
  const byName = new Map<string, Set<string>>();
  for (const [field, texts] of Object.entries(fields)) {
    const name = names ? names.get(field) : field;
    if (name) {
      byName.set(name, (byName.get(name) ?? new Set<string>()).add(texts[0] as string));
      continue;
    }
    // A field's lines are in the order of its texts.
    const own = lines.filter((line) => line.field === field);
    for (const [at, text] of texts.entries())
      unplaced.push(own[at]?.text ?? withLabel(field, text, message));
  }
  for (const [name, texts] of byName) show(name, texts);
  if (unplaced.length) show('root.server', new Set(unplaced));
}
