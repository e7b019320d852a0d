import type { Issue } from '../body/body-facts.js';
import { mentions, nameOfField, toWords } from '../text/tokens.js';

/** Puts the field's label before a message, unless the message names the field itself. */
export function withLabel(
  { field, text, isInTopList }: Issue,
  configured: string | undefined,
): string {
  if (!field || (isInTopList && !configured)) return text;
  const name = nameOfField(field);
  const label = configured ?? name.charAt(0).toUpperCase() + name.slice(1);
  const isNamed = mentions(text, name) || (configured && mentions(text, toWords(configured)));
  return isNamed || !label ? text : `${label}: ${text}`;
}
