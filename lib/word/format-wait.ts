import { attempt } from '../support/values.js';
import { isEnglish, localeText } from './built-in-text.js';
import type { Locale } from './locale.js';

const SYMBOLS = { second: 's', minute: 'min', hour: 'h', day: 'd' };
const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

/** An hour and a second is 61 minutes: "2 hours" would nearly double it. */
const MAX_OVERSHOOT = 1.5;

/** Building a formatter costs many times a whole resolution. */
const formatters = new Map<string, Intl.RelativeTimeFormat | undefined>();

/** A unit takes over where the smaller one would round up to it: 1 hour, not 60 minutes. */
function unitFor(seconds: number): [unit: keyof typeof SYMBOLS, size: number] {
  const fits = (size: number, smaller: number): boolean =>
    seconds > size - smaller && Math.ceil(seconds / size) * size < seconds * MAX_OVERSHOOT;
  if (fits(DAY, HOUR)) return ['day', DAY];
  if (fits(HOUR, MINUTE)) return ['hour', HOUR];
  return seconds > MINUTE - 1 ? ['minute', MINUTE] : ['second', 1];
}

/** "in 2 minutes". It rounds up, so that a user who waits that long is not refused again. */
export function formatWait(seconds: number, locale: Locale): string {
  const { code } = locale;
  const [unit, size] = unitFor(seconds);
  const count = Math.ceil(seconds / size);
  // English needs no `Intl`, which is slow to start.
  if (isEnglish(locale)) return `in ${count} ${unit}${count === 1 ? '' : 's'}`;

  // Hermes has no such formatter, and an app's own locale may have a code that `Intl` refuses.
  if (!formatters.has(code))
    formatters.set(
      code,
      attempt(() => new Intl.RelativeTimeFormat(code)),
    );
  const when = `${count} ${SYMBOLS[unit]}`;
  return (
    formatters.get(code)?.format(count, unit) ??
    localeText(locale, 'in_time', { when }) ??
    `(${when})`
  );
}
