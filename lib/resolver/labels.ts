import { entryOf, type Locale } from '../word/locale.js';
import { commonFieldNamed } from '../support/common-fields.js';
import { MAX_TEXT_LENGTH, mentions, nameOfField, toWords } from '../support/text.js';
import type { Worded } from './word-issues.js';

/** "Vardas" stands in a sentence as "vardą", so the end of each word may differ. */
function mentionsInAnyForm(text: string, label: string): boolean {
  const words = ` ${toWords(text.slice(0, MAX_TEXT_LENGTH))}`;
  return toWords(label)
    .split(' ')
    .every((word) => words.includes(` ${word.slice(0, Math.max(4, word.length - 2))}`));
}

/** The label to put before a message: none if the message names the field itself. */
export function labelOf(
  { field, subject = field, text, standsAlone }: Worded,
  configured?: string,
  locale?: Locale,
): string {
  if (!subject || (standsAlone && !configured)) return '';
  const name = nameOfField(subject);
  if (mentions(text, name)) return '';
  const common = commonFieldNamed(name);
  const translated = common && entryOf(locale?.labels, common);
  const label = configured ?? translated;
  if (!label) return name.charAt(0).toUpperCase() + name.slice(1);
  return mentions(text, toWords(label)) || (translated && mentionsInAnyForm(text, label))
    ? ''
    : label;
}

export const withLabel = (label: string, text: string): string =>
  label ? `${label}: ${text}` : text;
