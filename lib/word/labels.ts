import { commonFieldNamed, type LabelKey } from '../support/common-fields.js';
import type { Task } from '../support/task.js';
import { capitalised, hasName, MAX_TEXT_LENGTH, nameOfField, toWords } from '../support/text.js';
import { ownValue } from '../support/values.js';
import { isEnglish } from './built-in-text.js';
import type { Language } from './language.js';
import { entryOf, type Locale } from './locale.js';

/** A field's name as the user reads it. */
export interface Label {
  text: string;
  /** The words of the path's last name. */
  name: string;
  from: 'app' | 'locale' | 'path';
}

/** Parents whose `name` is no person's. */
const THINGS =
  /(?:product|item|company|organi[sz]ation|project|team|group|category)s?(?:\.\d+)?\.name$/i;

const BROADER_LABELS: Partial<Record<LabelKey, LabelKey>> = {
  full_name: 'name',
  new_password: 'password',
};

const ABBREVIATION = /\b(?:id|url|cv|sku)\b/;

export const labelFromPath = (name: string): string =>
  capitalised(name.replace(ABBREVIATION, (word) => word.toUpperCase()));

/** The locale's name for a field, if it has one. */
export function labelInLocale(
  field: string,
  locale: Locale,
  name = nameOfField(field),
): string | undefined {
  const { labels } = locale;
  const common = commonFieldNamed(name);
  if (!common) {
    // A user chooses a product, and never sees its id.
    if (name.endsWith(' id')) return labelInLocale(field, locale, name.slice(0, -3));
    return ownValue(labels as Record<string, string>, name.replace(/ /g, '_'));
  }
  // An app's older locale has one label for each kind of name or password.
  const broader = BROADER_LABELS[common] ?? common;
  const exact = THINGS.test(field) ? 'name_of_a_thing' : common;
  return entryOf(labels, exact) ?? entryOf(labels, broader);
}

export function* labelOf(field: string, { locale, app }: Language): Task<Label> {
  const name = nameOfField(field);
  const ofApp = app && (yield* app.label(field));
  if (ofApp) return { text: ofApp, name, from: 'app' };
  const ofLocale = labelInLocale(field, locale, name);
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
