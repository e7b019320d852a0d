import { commonFieldOf } from '../../support/common-fields.js';
import { isNameOf, isRawName } from './field-name.js';
import { type Capture } from './match.js';
import { unquoted } from './words.js';

/** The field that a message names. */
export interface Subject {
  /** As written, without quotes: `body/items/1/qty`, `First name`. */
  name: string;
  /** Is it written as in a program, in quotes or as an identifier? */
  isRaw: boolean;
}

const NAME_PARTS = ['name', 'quoted_name', 'path', 'struct_path', 'member'];
/** Validators' words for any value, and two things at once: "Phone or email is required" */
const NO_ONE_FIELD = /^(?:value|input|field|string|number|array|list|set|length)$| (?:and|or) /i;
/** A path, or words with no sign between them. */
const NAME = /^(?=.*[a-z])(?:\S*|[\w[\] -]*)$/i;

/** The field that a text names, if any. `null` if it speaks of anything but `field`. */
export function subjectIn(captures: Capture[], field: string): Subject | null | undefined {
  let subject: Subject | undefined;
  for (const { part, text } of captures) {
    if (!NAME_PARTS.includes(part)) continue;
    const name = unquoted(text);
    if (part === 'member') {
      // "body/address must have required property 'zip'"
      subject = { name: subject ? `${subject.name}/${name}` : name, isRaw: true };
    } else if (subject) {
      // "items.0.age: age must be …" names it twice.
      if (!isNameOf(name, subject.name)) return null;
    } else {
      // "Hint:" is a heading, where "age:" is a path.
      const isHeading = part === 'path' && /^[A-Z][a-z]*$/.test(name) && !commonFieldOf(name);
      if (isHeading && !field) return null;
      const path = part === 'struct_path' ? name.slice(name.indexOf('.') + 1) : name;
      subject = { name: path, isRaw: part === 'path' || isRawName(text) };
    }
  }
  if (!subject) return;
  const { name, isRaw } = subject;
  const isField = field
    ? isNameOf(name, field)
    : NAME.test(name) && (isRaw || !NO_ONE_FIELD.test(name));
  return isField ? subject : null;
}
