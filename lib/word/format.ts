import { attempt } from '../support/values.js';
import type { Locale } from './locale.js';

/** A language as formatting needs it. */
export type Grammar = Pick<Locale, 'code' | 'plural'>;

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
  { unit: 'gigabyte', symbol: 'GB', sizes: [2 ** 30, 1e9] },
  { unit: 'megabyte', symbol: 'MB', sizes: [2 ** 20, 1e6] },
  { unit: 'kilobyte', symbol: 'kB', sizes: [2 ** 10, 1e3] },
];

/** "2 MB": the largest unit in which the size is exact, with at most one decimal. */
export function formatSize(bytes: number, code: string): string {
  for (const { unit, symbol, sizes } of SIZE_UNITS) {
    const size = sizes.find(
      (candidate) => bytes * 2 >= candidate && (bytes * 10) % candidate === 0,
    );
    if (!size) continue;
    const options = { ...LATIN_DIGITS, style: 'unit', unit } as const;
    const format = formatter(`${unit} ${code}`, () => new Intl.NumberFormat(code, options));
    return format?.format(bytes / size) ?? `${bytes / size} ${symbol}`;
  }
  return `${formatNumber(bytes, code)} B`;
}

export function pluralOf(count: number, { code, plural }: Grammar): string {
  // English needs no `Intl`, which is slow to start.
  const rules =
    code === 'en' ? undefined : formatter(`plural ${code}`, () => new Intl.PluralRules(code));
  return rules?.select(count) ?? plural?.(count) ?? (count === 1 ? 'one' : 'other');
}
