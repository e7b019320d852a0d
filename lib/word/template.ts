import { ownValue } from '../support/values.js';
import { formatNumber, type Grammar, pluralOf } from './format.js';

export type Values = Readonly<Record<string, string | number | undefined>>;

/** `{limit}`, or the forms of a word that follow a number: `{one:item|other:items}` */
const PLACEHOLDER = /\{(\w+)(:[^{}]*)?\}/g;

/** The names that a template needs values for. */
export const placeholdersOf = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].flatMap(([, name = '', forms]) => (forms ? [] : name));

/** Picks the form for a number from `one:item|other:items`. `#` in a form stands for the number. */
function formFor(count: number, forms: string, grammar: Grammar): string {
  const formOf = (category: string): string | undefined =>
    forms
      .split('|')
      .find((form) => form.startsWith(`${category}:`))
      ?.slice(category.length + 1);
  const form = formOf(pluralOf(count, grammar)) ?? formOf('other') ?? '';
  return form.replace('#', formatNumber(count, grammar.code));
}

/** Fills a template in one pass, so that no value is ever read as a template itself. */
export function fill(template: string, values: Values, grammar: Grammar): string {
  const numberNamed = (name: string): number => Number(ownValue(values, name));
  // Forms follow the number before them. With none, they follow the first that there is.
  let count =
    [...placeholdersOf(template), 'limit', 'max', 'count'].map(numberNamed).find(Number.isFinite) ??
    0;

  return template.replace(PLACEHOLDER, (whole, name: string, forms?: string) => {
    if (forms) return formFor(count, whole.slice(1, -1), grammar);
    if (Number.isFinite(numberNamed(name))) count = numberNamed(name);
    const value = ownValue(values, name) ?? whole;
    return typeof value === 'number' ? formatNumber(value, grammar.code) : value;
  });
}

/** Has it no stray brace, and an `other` among any forms? */
export const isWellFormed = (template: string): boolean =>
  !/[{}]/.test(
    template.replace(PLACEHOLDER, (whole, _, forms?: string) =>
      forms && !/[{|]other:/.test(whole) ? whole : '',
    ),
  );
