import { isEnglish, localeText, ownTemplate } from './built-in-text.js';
import { formatter } from './format.js';
import type { Locale } from './locale.js';

const SYMBOLS = { seconds: 's', minutes: 'min', hours: 'h', days: 'd' };
const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

/** A wait in a unit that a person would use. */
export interface Span {
  unit: keyof typeof SYMBOLS;
  count: number;
}

/** It rounds up, so that a user who waits that long is not refused again. */
export function toSpan(seconds: number): Span {
  // A unit takes over where the smaller one would round up to it, unless it overstates too much:
  // an hour and a second is 61 minutes, and a day and a half 36 hours.
  const fits = (size: number, smaller: number, overshoot: number): boolean =>
    seconds > size - smaller && Math.ceil(seconds / size) * size < seconds * overshoot;
  const inUnit = (unit: Span['unit'], size: number): Span => ({
    unit,
    count: Math.ceil(seconds / size),
  });
  if (fits(DAY, HOUR, 1.25)) return inUnit('days', DAY);
  if (fits(HOUR, MINUTE, 1.5)) return inUnit('hours', HOUR);
  return seconds > MINUTE - 1 ? inUnit('minutes', MINUTE) : inUnit('seconds', 1);
}

/** "in 2 minutes", in the locale's words. `Intl` stands in where an app's own locale has none. */
export function formatWait({ unit, count }: Span, locale: Locale): string {
  const { code } = locale;
  const key = `in_${unit}` as const;
  if (isEnglish(locale) || ownTemplate(locale, key)) return localeText(locale, key, { count });

  const when = `${count} ${SYMBOLS[unit]}`;
  return (
    formatter(`wait ${code}`, () => new Intl.RelativeTimeFormat(code))?.format(count, unit) ??
    (locale.messages.in_time ? localeText(locale, 'in_time', { when }) : `(${when})`)
  );
}
