import { commonFieldOf } from '../../support/common-fields.js';
import { lastWordOf, nameOfField, toWords, wordSet } from '../../support/text.js';
import type { Content } from './limit-rule.js';
import { isQuoted } from './words.js';

/** `firstName`, `items[0].qty`, `"age"` */
export const isRawName = (name: string): boolean =>
  isQuoted(name) || /[_./[]|[a-z][A-Z]/.test(name);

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
      'password name username email title description bio message comment address notes phone city street company subject nickname slug code pin zip',
    ),
  ],
  ['list', wordSet('tags items photos images files ids roles options categories attachments')],
  ['number', wordSet('age quantity qty price amount')],
  ['date', wordSet('date birth birthday dob')],
  ['file', wordSet('file image photo avatar logo attachment picture document resume cv')],
];

export function contentOfName(field: string): Content | undefined {
  const last = lastWordOf(nameOfField(field));
  return CONTENT_OF_NAME.find(([, names]) => names.has(last))?.[0];
}

/** A list's name is a plural. */
export const mayBeList = (field: string): boolean => /[^su]s$/.test(field);

/** `password_confirmation`, `repeatEmail`, `password2` */
export const confirmsAnother = (field: string): boolean =>
  /confirm|repeat|again|2$/i.test(field) && /pass|mail/i.test(field);
