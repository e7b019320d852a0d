import { MAX_TEXT_LENGTH } from '../../core/support/text.js';

/** Units of time as whole words. `*` marks a stem. */
const UNITS = [
  's sec secs second seconds seconde secondes secondi segundos sek sekund* секунд* сек min mins minut* минут* мин хв хвилин*',
  'h hour hours heure heures hora horas ora ore stunde stunden godzin* valand* час часа часов годин* day days',
].flatMap((line) => line.split(' '));

/** "79200 seconds" tells a person nothing. */
const MAX_READABLE_AMOUNT = 120;

/** "5 minutes", "30 sek." */
const AMOUNT_AND_WORD = /(\d[\d,.]{0,15}) ?([^\s.,;:!?)]{1,20})/g;
/** Scripts without spaces: "10分後" */
const CJK_UNIT = /^(?:[秒分초분]|小[时時]|時間|시간)/;
const ONE_UNIT = /\b(?:an?|one) (?:minute|hour)\b/;
const TIME_OF_DAY = /\d:\d\d/;
/** "per 1 minute" and "every 10 seconds" tell the limit, not how long to wait. */
const RATE = /\b(?:per|every|times|requests) (?:\d{1,9}|an?) \w+/g;

const isUnit = (word: string): boolean =>
  CJK_UNIT.test(word) ||
  UNITS.some((unit) => (unit.endsWith('*') ? word.startsWith(unit.slice(0, -1)) : word === unit));

/** Does a text name a time that a person can read, so that a wait line would repeat it? */
export function namesATime(text: string): boolean {
  const rest = text.slice(0, MAX_TEXT_LENGTH).toLowerCase().replace(RATE, '');
  return (
    ONE_UNIT.test(rest) ||
    TIME_OF_DAY.test(rest) ||
    [...rest.matchAll(AMOUNT_AND_WORD)].some(
      ([, amount = '', word = '']) =>
        +amount.replace(/\D/g, '') <= MAX_READABLE_AMOUNT && isUnit(word),
    )
  );
}
