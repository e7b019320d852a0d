import { ownValue } from '../support/values.js';
import { formatNumber, type Formatting, pluralOf } from './format.js';

export type Values = Readonly<Record<string, string | number | undefined>>;

/** `{limit}`, or the forms of a word that follow a number: `{one:item|other:items}` */
const PLACEHOLDER = /\{(\w+(?::[^{}]*)?)\}/;

/** Plain text at the even places, and what stood in braces at the odd ones. */
const splitTemplate = (template: string): string[] => template.split(PLACEHOLDER);

const isForms = (placeholder: string): boolean => placeholder.includes(':');

/** The names that a template needs values for. */
export const placeholdersOf = (template: string): string[] =>
  splitTemplate(template).filter((part, at) => at % 2 && !isForms(part));

/** Has it no stray brace, and an `other` among any forms? */
export const isWellFormed = (template: string): boolean =>
  splitTemplate(template).every((part, at) =>
    at % 2 ? !isForms(part) || `|${part}`.includes('|other:') : !/[{}]/.test(part),
  );

/** Picks the form for a number from `one:item|other:items`. `#` in a form stands for the number. */
function formFor(count: number, forms: string, formatting: Formatting): string {
  const formOf = (category: string): string | undefined =>
    forms
      .split('|')
      .find((form) => form.startsWith(`${category}:`))
      ?.slice(category.length + 1);
  const form = formOf(pluralOf(count, formatting)) ?? formOf('other') ?? '';
  return form.replace('#', formatNumber(count, formatting.code));
}

/** Fills a template in one pass, so that no value is ever read as a template itself. */
export function fill(template: string, values: Values, formatting: Formatting): string {
  const named: string[] = [];
  const filled = splitTemplate(template).map((part, at) => {
    if (at % 2 === 0) return part;
    if (isForms(part)) {
      // Forms follow the number before them. With none, they follow the first that there is.
      const names = [...named, ...placeholdersOf(template), 'limit', 'max', 'count'];
      return formFor(
        names.map((name) => Number(ownValue(values, name))).find(Number.isFinite) ?? 0,
        part,
        formatting,
      );
    }
    named.unshift(part);
    const value = ownValue(values, part) ?? `{${part}}`;
    return typeof value === 'number' ? formatNumber(value, formatting.code) : value;
  });
  return filled.join('');
}
