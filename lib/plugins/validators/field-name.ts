import { commonFieldOf } from '../../core/support/common-fields.js';
import { nameOfField } from '../../core/support/field-path.js';
import { lastWordOf, toWords, wordSet } from '../../core/support/text.js';
import type { Content } from './limit-rule.js';
import type { Capture } from './match.js';
import { isQuoted, unquoted } from './words.js';

/** `firstName`, `items[0].qty`, `"age"` */
const isRawName = (name: string): boolean => isQuoted(name) || /[_./[]|[a-z][A-Z]/.test(name);

/** A record is named without its id. */
const wordsOf = (name: string): string => ` ${toWords(name)}`.replace(/ ids?$/, '');
const withoutRows = (words: string): string => words.replace(/ ?\d+/g, '');

/** Is this the name of the field, with or without its parents and rows? */
export function isNameOf(name: string, field: string): boolean {
  if (name === field) return true;
  const [named, path] = [wordsOf(name), wordsOf(field)];
  // ASP.NET Identity says "Passwords must …".
  if (named === `${path}s`) return true;
  if (named.trim() && (path.endsWith(named) || withoutRows(path).endsWith(named))) return true;
  if (isRawName(name) && withoutRows(named).endsWith(withoutRows(path))) return true;
  const common = commonFieldOf(field);
  return !!common && common === commonFieldOf(name);
}

/** The last words of the names whose content is known. */
const CONTENT_OF_NAME: [Content, Set<string>][] = [
  [
    'text',
    wordSet(
      'password name username email title description bio message comment address notes phone city street company subject nickname surname slug code postcode pin zip',
    ),
  ],
  ['list', wordSet('list tags items photos images files ids roles options categories attachments')],
  ['number', wordSet('age quantity qty price amount')],
  ['date', wordSet('date birth birthday dob')],
  ['file', wordSet('file image photo avatar logo attachment picture document resume cv')],
];

export function contentOfName(field: string): Content | undefined {
  // `tags.2` is one item, and no list.
  if (/\.\d+$/.test(field)) return;
  const last = lastWordOf(nameOfField(field));
  return CONTENT_OF_NAME.find(([, names]) => names.has(last))?.[0];
}

/** A list's name is a plural. */
export const mayBeList = (field: string): boolean => /[^s]s$/.test(field);

export const isPassword = (field: string): boolean =>
  /pass(?:w|phrase|code)|pwd|\bpin$/i.test(field);

/** `password_confirmation`, `repeatEmail`, `password2` */
export const confirmsAnother = (field: string): boolean =>
  /confirm|repeat|again|2$/i.test(field) && /pass|mail/i.test(field);

/** What a link or a script sends along. */
const HIDDEN_INPUT =
  /(?:^|\.)(?:(?:(?:reset_?password|reset|confirmation|invitation|unlock|refresh)_?)?token|uid|uidb64|nonce|mime_?type|g-recaptcha-response)$/i;

/** No user fills in such a field, so its name tells them nothing. */
export const isHiddenInput = (field: string): boolean => HIDDEN_INPUT.test(field);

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
