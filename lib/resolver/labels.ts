import type { Issue } from '../body/body-facts.js';

/** `firstName`, `first_name` and `First name:` all give `first name`. */
const toWords = (text: string): string =>
  /^[a-z]*$/.test(text)
    ? text
    : text
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
        .toLowerCase()
        .trim();

function mentions(text: string, name: string): boolean {
  // Splitting a text into words is slow, and most texts do not even hold the name's start.
  if (!name || !text.toLowerCase().includes(name.split(' ', 1)[0]!)) return false;
  // A Latin name must stand as a word: "invalid" does not name `id`. Other scripts may have no spaces.
  return ` ${toWords(text)} `.includes(/\w/.test(name) ? ` ${name} ` : name);
}

/** Puts the field's label before a message, unless the message names the field itself. */
export function withLabel(
  { field, text, verbatim }: Issue,
  configured: string | undefined,
): string {
  if (!field || (verbatim && !configured)) return text;
  const name = toWords(field.split('.').findLast((part) => /\D/.test(part)) ?? '');
  const label = configured ?? name.charAt(0).toUpperCase() + name.slice(1);
  const isNamed = mentions(text, name) || (configured && mentions(text, toWords(configured)));
  return isNamed || !label ? text : `${label}: ${text}`;
}
