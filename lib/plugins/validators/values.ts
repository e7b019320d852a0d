import { unquoted } from './words.js';

const NUMBER = /^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** `1.500` is one and a half in English, and fifteen hundred in German. */
const MAY_BE_GROUPED = /^[+-]?[1-9]\d{0,2}\.\d\d0$/;

/** Reads a whole text as a number that is written the English way, or gives `NaN`. */
export function numberOf(text: string): number {
  const bare = unquoted(text).replace(/^one$/, '1');
  return NUMBER.test(bare) && !MAY_BE_GROUPED.test(bare) ? parseFloat(bare.replace(/,/g, '')) : NaN;
}

export const DAY_MS = 86_400_000;

/** A limit with any other time of day is not a date. */
const MIDNIGHT = /(?:[ T]00:00:00(?:\.0+)?(?:Z| UTC| GMT.*)?|,? 12:00\sAM)$/;
/** ArkType moves an exclusive limit by a millisecond, to one of these times. */
const NEXT_TO_MIDNIGHT = [
  { time: ', 12:00:00.001 AM UTC', offset: 1 },
  { time: ', 11:59:59.999 PM UTC', offset: DAY_MS - 1 },
];
export const YEAR = /\d{4}/;
/** `Mon Mar 01 2027`, `March 1, 2027` */
const WRITTEN_DATE = /^(?:\w{3} )?(\w{3})[a-z]* (\d\d?),? \d{4}$/;

/** Reads a whole text as a day, and gives its start in milliseconds, or `NaN`. */
export function dateOf(text: string): number {
  const near = NEXT_TO_MIDNIGHT.find(({ time }) => text.endsWith(time));
  if (near) return dateOf(text.slice(0, -near.time.length)) + near.offset;
  const day = unquoted(text).replace(MIDNIGHT, '');
  if (!YEAR.test(day)) return NaN;
  const [, month, dayOfMonth] = WRITTEN_DATE.exec(day) ?? [];
  const date = new Date(month ? `${day} UTC` : day);
  // Engines make a date of almost anything, the 31st of February too.
  const readsBack = month
    ? date.toUTCString().includes(`${dayOfMonth} ${month}`)
    : `${date.toJSON()}`.startsWith(`${day}T`);
  return readsBack ? +date : NaN;
}

/** Reads `jpg, png` and `"image/jpeg" | "image/png"`, unless one type has no name that users know. */
export function fileTypesOf(list: string): string[] | undefined {
  const types = list
    .toUpperCase()
    .split(/[\s"',|]+(?:OR )?/)
    .filter(Boolean)
    .map((type) => type.replace(/^(?:IMAGE|VIDEO|APPLICATION)\/|^\./, ''));
  return types.every((type) => /^[A-Z\d]{2,4}$/.test(type)) ? [...new Set(types)] : undefined;
}
