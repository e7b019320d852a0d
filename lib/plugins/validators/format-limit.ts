import { formatter, inUsersRegion, LATIN_DIGITS } from '../../core/localize/format.js';
import { fill } from '../../core/localize/template.js';
import { attempt } from '../../core/support/values.js';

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

/** Writes out a date that is given as `2027-03-01`. */
export function formatDate(date: string, code: string): string {
  const options = { year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' } as const;
  const format = formatter(
    `date ${code}`,
    () => new Intl.DateTimeFormat(code, { ...options, ...LATIN_DIGITS }),
  );
  return attempt(() => format?.format(new Date(date))) ?? date;
}

/** Fills a built-in text, or an app's text under a built-in key, as the user's region writes its limit. */
export const fillLimit: typeof fill = (template, params, language) => {
  const formatting = inUsersRegion(language);
  if (!params.date) return fill(template, params, formatting);
  const date = formatDate(`${params.date}`, formatting.code);
  // A date may end in a full stop of its own, as in "2027 г."
  return fill(template, { ...params, date }, formatting).replace(/\.\.$/, '.');
};
