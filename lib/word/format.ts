import { attempt } from '../support/values.js';
import type { Locale } from './locale.js';

/** A language as formatting needs it. */
export type Grammar = Pick<Locale, 'code' | 'plurals'>;

/** Building a formatter costs many times a whole resolution. */
const formatters = new Map<string, unknown>();

/** An engine may lack a formatter, and an app's own locale may have a code that `Intl` refuses. */
export function formatter<Made>(key: string, make: () => Made): Made | undefined {
  if (!formatters.has(key)) formatters.set(key, attempt(make));
  return formatters.get(key) as Made | undefined;
}

/** Small whole numbers never pass `Intl`, so the others must keep to their digits. */
const LATIN_DIGITS = { numberingSystem: 'latn' };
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

/** Servers count in thousands or in 1,024s, and users read both under the same name. */
const SIZE_UNITS = [
  { unit: 'gigabyte', symbol: 'GB', size: 2 ** 30 },
  { unit: 'gigabyte', symbol: 'GB', size: 1e9 },
  { unit: 'megabyte', symbol: 'MB', size: 2 ** 20 },
  { unit: 'megabyte', symbol: 'MB', size: 1e6 },
  { unit: 'kilobyte', symbol: 'kB', size: 2 ** 10 },
  { unit: 'kilobyte', symbol: 'kB', size: 1e3 },
];

/** "2 MB": the largest unit in which a limit is exact to one decimal. Failing that, it is rounded down. */
export function formatSize(bytes: number, code: string): string {
  const fitting = SIZE_UNITS.filter(({ size }) => bytes * 2 >= size);
  const found =
    fitting.find(({ size }) => (bytes * 10) % size === 0) ??
    fitting.find(({ size }) => bytes >= size && size % 10 === 0);
  if (!found) return `${bytes} B`;
  const { unit, symbol, size } = found;
  const amount = Math.floor((bytes * 10) / size) / 10;
  const options = { ...LATIN_DIGITS, style: 'unit', unit } as const;
  return (
    formatter(`${unit} ${code}`, () => new Intl.NumberFormat(code, options))?.format(amount) ??
    `${amount} ${symbol}`
  );
}

const ONE_AND_OTHER = [{ form: 'one', from: 1, to: 1 }];

export function pluralOf(count: number, { code, plurals = ONE_AND_OTHER }: Grammar): string {
  // English needs no `Intl`, which is slow to start.
  const rules =
    code === 'en' ? undefined : formatter(`plural ${code}`, () => new Intl.PluralRules(code));
  if (rules) return rules.select(count);
  const range = plurals.find(
    ({ from, to, modulo = Infinity }) => count % modulo >= from && count % modulo <= to,
  );
  return range?.form ?? 'other';
}
