import { nameOfField } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { capitalised, hasName, MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { isEnglish } from './built-in-text.js';
import type { Label, Language } from './language.js';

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
  const words = toWords(text.slice(0, MAX_TEXT_LENGTH));
  const ofLabel = toWords(label.text);
  if (hasName(words, label.name) || hasName(words, ofLabel)) return true;
  // "Vorname" stands in a sentence as "Vornamen".
  const mayBeInflected = !label.isEnglish && ofLabel.length >= MIN_INFLECTED_LENGTH;
  return mayBeInflected && ` ${words} `.search(` ${ofLabel.slice(0, -2)}\\S{0,3} `) >= 0;
}
