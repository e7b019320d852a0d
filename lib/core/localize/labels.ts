import { nameOfField } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { capitalised } from '../support/text.js';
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
