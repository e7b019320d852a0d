import { nameOfField } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { capitalised, hasName, MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { isEnglish } from './built-in-text.js';
import type { Language } from './language.js';
import type { Locale } from './locale.js';

/** A field's name as the user reads it. */
export interface Label {
  text: string;
  /** The words of the path's last name. */
  name: string;
  from: 'app' | 'locale' | 'path';
}

const ABBREVIATION = /\b(?:id|url|cv|sku)\b/;

export const labelFromPath = (name: string): string =>
  capitalised(name.replace(ABBREVIATION, (word) => word.toUpperCase()));

export function* labelOf(field: string, { locale, app, wording }: Language): Task<Label> {
  const name = nameOfField(field);
  const ofApp = app && (yield* app.label(field));
  if (ofApp) return { text: ofApp, name, from: 'app' };
  const ofLocale = wording.labelIn(field, locale);
  return ofLocale
    ? { text: ofLocale, name, from: 'locale' }
    : { text: labelFromPath(name), name, from: 'path' };
}

/** "Vardas" stands in a sentence as "vardą", so the end of each word may differ. */
const hasInAnyForm = (words: string, name: string): boolean =>
  name
    .split(' ')
    .every((word) => ` ${words}`.includes(` ${word.slice(0, Math.max(4, word.length - 2))}`));

/** Does a text name its field itself, so that it needs no label? */
export function namesField(
  text: string,
  { text: label, name, from }: Label,
  locale: Locale,
): boolean {
  const words = toWords(text.slice(0, MAX_TEXT_LENGTH));
  if (hasName(words, name)) return true;
  const mayBeInflected = from === 'locale' && !isEnglish(locale);
  return (
    from !== 'path' &&
    (hasName(words, toWords(label)) || (mayBeInflected && hasInAnyForm(words, toWords(label))))
  );
}
