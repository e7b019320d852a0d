import { attempt } from '../support/values.js';
import type { Locale } from './locale.js';

/** A language as formatting needs it. */
export type Formatting = Pick<Locale, 'code' | 'plurals'>;

/** Building a formatter takes many times as long as a whole resolution, so each is kept. */
const formatters = new Map<string, unknown>();

/** An engine may lack a formatter, and an app's own locale may have a code that `Intl` refuses. */
export function formatter<Made>(key: string, make: () => Made): Made | undefined {
  if (!formatters.has(key)) formatters.set(key, attempt(make));
  return formatters.get(key) as Made | undefined;
}

/** Small whole numbers never pass `Intl`, so the others must keep to their digits. */
export const LATIN_DIGITS = { numberingSystem: 'latn' };
/** So that the year 1900 stays as it is. */
const GROUPED_FROM = 10_000;

export function formatNumber(value: number, code: string): string {
  const useGrouping = Math.abs(value) >= GROUPED_FROM;
  if (Number.isInteger(value) && !useGrouping) return `${value}`;
  const options = { ...LATIN_DIGITS, useGrouping, maximumFractionDigits: 20 };
  const format = formatter(
    `number ${code} ${useGrouping}`,
    () => new Intl.NumberFormat(code, options),
  );
  return format?.format(value) ?? `${value}`;
}

/** Writes out a date that is given as `2027-03-01`. */
export function formatDate(date: string, code: string): string {
  const options = { year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' } as const;
  const format = formatter(
    `date ${code}`,
    () => new Intl.DateTimeFormat(code, { ...options, ...LATIN_DIGITS }),
  );
  return attempt(() => format?.format(new Date(date))) ?? date;
}

const ONE_AND_OTHER = [{ form: 'one', from: 1, to: 1 }];

export function pluralOf(count: number, { code, plurals = ONE_AND_OTHER }: Formatting): string {
  // English needs no `Intl`, which is slow to start.
  const rules =
    code === 'en' ? undefined : formatter(`plural ${code}`, () => new Intl.PluralRules(code));
  if (rules) return rules.select(count);
  const range = plurals.find(
    ({ from, to, modulo = Infinity }) => count % modulo >= from && count % modulo <= to,
  );
  return range?.form ?? 'other';
}
