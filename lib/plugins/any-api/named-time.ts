import { MAX_TEXT_LENGTH } from '../../core/support/text.js';

/** Units of time by their length in seconds, as whole words. `*` marks a stem. */
const UNITS: [seconds: number, words: string][] = [
  [
    1,
    's sec secs second seconds seconde secondes secondi segundos sek sekund* секунд* сек 秒* 초*',
  ],
  [60, 'min mins minut* минут* мин хв хвилин* 分* 분*'],
  [
    3600,
    'h hour hours heure heures hora horas ora ore stunde stunden godzin* valand* час часа часов годин* 小时* 小時* 時間* 시간*',
  ],
  [86_400, 'day days'],
];

/** "79200 seconds" tells a person nothing. */
const MAX_READABLE_AMOUNT = 120;

/** "5 minutes", "30 sek.", "10分後", with the English words that make it a wait. */
const AMOUNT_AND_WORD =
  /((?:again|retry|back) (?:in|after) |wait )?(\d[\d,.]{0,15}) ?([^\s.,;:!?)]{1,20})/g;
const ARTICLE_OF_A_UNIT = /\b(?:an?|one)(?= (?:minute|hour)\b)/g;
const TIME_OF_DAY = /\d:\d\d/;
/** "per 1 minute" and "every 10 seconds" tell the limit, not how long to wait. */
const RATE = /\b(?:per|every|times|requests) (?:\d{1,9}|an?) \w+/g;

const secondsIn = (word: string): number | undefined =>
  UNITS.find(([, units]) =>
    units
      .split(' ')
      .some((unit) => (unit.endsWith('*') ? word.startsWith(unit.slice(0, -1)) : word === unit)),
  )?.[0];

/**
 * Does a text name the wait so that a person can read it? A time counts if the text calls it a wait,
 * or if it is about as long. Any other is about something else: "in their first 14 days".
 */
export function namesATime(text: string, waitSeconds: number): boolean {
  const rest = text
    .slice(0, MAX_TEXT_LENGTH)
    .toLowerCase()
    .replace(RATE, '')
    .replace(ARTICLE_OF_A_UNIT, '1');
  return (
    TIME_OF_DAY.test(rest) ||
    [...rest.matchAll(AMOUNT_AND_WORD)].some(([, callsItAWait, digits = '', word = '']) => {
      const amount = +digits.replace(/\D/g, '');
      const seconds = amount * (secondsIn(word) ?? 0);
      const isAboutAsLong = seconds >= waitSeconds / 2 && seconds <= waitSeconds * 2;
      return !!seconds && amount <= MAX_READABLE_AMOUNT && (!!callsItAWait || isAboutAsLong);
    })
  );
}
