import { attempt } from '../support/values.js';
import type { Locale } from './locale.js';

/** A language as formatting needs it. */
export type Formatting = Pick<Locale, 'code' | 'plurals' | 'language'>;

/** A tag as far as its region. What follows could choose another calendar or other digits. */
const WITH_REGION = /^(\w+)(?:-\w{4})?-(?:\w\w|\d{3})\b/;

/** Formats as the user's region does, if the user's tag names a region of the text's language. */
export function inUsersRegion(formatting: Formatting): Formatting {
  const [code, base] = WITH_REGION.exec(`${formatting.language}`.toLowerCase()) ?? [];
  return code && base === formatting.code.split('-')[0] ? { ...formatting, code } : formatting;
}

/** Building a formatter takes many times as long as a whole resolution, so each is kept. */
const formatters = new Map<string, unknown>();
/** Visitors choose their regions, so the number of formatters needs a limit. */
const MAX_FORMATTERS = 100;

/** An engine may lack a formatter, and an app's own locale may have a code that `Intl` refuses. */
export function formatter<Made>(key: string, make: () => Made): Made | undefined {
  if (formatters.size > MAX_FORMATTERS) formatters.clear();
  if (!formatters.has(key)) formatters.set(key, attempt(make));
  return formatters.get(key) as Made | undefined;
}

/** Small whole numbers never pass `Intl`, so the others must keep to their digits. */
export const LATIN_DIGITS = { numberingSystem: 'latn' };
/** So that the year 1900 stays as it is. */
const GROUPED_FROM = 10_000;

export function formatNumber(value: number, code: string): string {
  const useGrouping = Math.abs(value) >= GROUPED_FROM;
  // `Intl` knows on which side of a number its minus stands.
  if (Number.isInteger(value) && value >= 0 && !useGrouping) return `${value}`;
  const options = { ...LATIN_DIGITS, useGrouping, maximumFractionDigits: 20 };
  const format = formatter(
    `number ${code} ${useGrouping}`,
    () => new Intl.NumberFormat(code, options),
  );
  return format?.format(value) ?? `${value}`;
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
