import { unquoted } from './words.js';

const NUMBER = /^-?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** `1.500` is one and a half in English, and fifteen hundred in German. */
const MAY_BE_GROUPED = /^-?[1-9]\d{0,2}\.\d\d0$/;

/** Reads a whole text as a number that is written the English way, or gives `NaN`. */
export function numberOf(text: string): number {
  const bare = unquoted(text).replace(/^one$/, '1');
  return NUMBER.test(bare) && !MAY_BE_GROUPED.test(bare) ? parseFloat(bare.replace(/,/g, '')) : NaN;
}

/** A limit with any other time of day is not a date. */
const MIDNIGHT = /(?:[ T]00:00:00(?:\.0+)?(?:Z| UTC| GMT.*)?|,? 12:00\sAM)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
/** `Mon Mar 01 2027`, `March 1, 2027` */
const WRITTEN_DATE = /^(?:\w{3} )?([A-Z][a-z]{2})[a-z]* (\d\d?),? (\d{4})$/;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

const twoDigits = (value: number | string): string => `${value}`.padStart(2, '0');

/** Reads a whole text as a day, in the form `2027-03-01`. */
export function dateOf(text: string): string | undefined {
  const date = unquoted(text)
    .replace(MIDNIGHT, '')
    .replace(
      WRITTEN_DATE,
      (_, month: string, day: string, year: string) =>
        `${year}-${twoDigits(MONTHS.indexOf(month) / 3 + 1)}-${twoDigits(day)}`,
    );
  // The 31st of February would be read as a day in March.
  return ISO_DATE.test(date) && new Date(date).getUTCDate() === +date.slice(8) ? date : undefined;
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
