import { nameOfField } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { capitalised, MAX_TEXT_LENGTH, mentions, toWords } from '../support/text.js';
import { isEnglish } from './built-in-text.js';
import type { Language } from './language.js';

/** A field's name as the user reads it. */
export interface Label {
  text: string;
  /** The words of the path's last name. */
  name: string;
  isFromApp?: boolean;
  isEnglish: boolean;
}

const ABBREVIATION = /\b(?:id|url|cv|sku)\b/;

export const labelFromPath = (name: string): string =>
  capitalised(name.replace(ABBREVIATION, (word) => word.toUpperCase()));

export function* labelOf(field: string, { locale, app, wording }: Language): Task<Label> {
  const name = nameOfField(field);
  const ofApp = app && (yield* app.label(field));
  if (ofApp) return { text: ofApp.text, name, isFromApp: true, isEnglish: isEnglish(ofApp) };
  const ofLocale = wording.labelIn(field, locale);
  return ofLocale
    ? { text: ofLocale, name, isEnglish: isEnglish(locale) }
    : { text: labelFromPath(name), name, isEnglish: true };
}

/** Another form of a shorter label may be another word: Russian has "пол" and "поле". */
const MIN_INFLECTED_LENGTH = 7;

/** Does a text name its field itself, so that it needs no label? */
export function namesField(text: string, label: Label): boolean {
  const words = toWords(label.text);
  if (mentions(text, label.name) || mentions(text, words)) return true;
  // "Vorname" stands in a sentence as "Vornamen".
  const mayBeInflected = !label.isEnglish && words.length >= MIN_INFLECTED_LENGTH;
  return (
    mayBeInflected &&
    ` ${toWords(text.slice(0, MAX_TEXT_LENGTH))} `.search(` ${words.slice(0, -2)}\\S{0,3} `) >= 0
  );
}
