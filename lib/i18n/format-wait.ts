import { attempt } from '../support/values.js';
import { localeText } from './built-in-text.js';
import type { Locale } from './locale.js';

const SECOND = { unit: 'second', symbol: 's', size: 1 } as const;
const MINUTE = { unit: 'minute', symbol: 'min', size: 60 } as const;
const HOUR = { unit: 'hour', symbol: 'h', size: 3600 } as const;
const DAY = { unit: 'day', symbol: 'd', size: 86_400 } as const;

/** An hour and a second is 61 minutes: "2 hours" would nearly double it. */
const MAX_OVERSHOOT = 1.5;

/** Building a formatter costs many times a whole resolution. */
const formatters = new Map<string, Intl.RelativeTimeFormat | undefined>();

/** A unit takes over where the smaller one would round up to it: 1 hour, not 60 minutes. */
function unitFor(seconds: number): typeof SECOND | typeof MINUTE | typeof HOUR | typeof DAY {
  const fits = (size: number, smaller: number): boolean =>
    seconds > size - smaller && Math.ceil(seconds / size) * size < seconds * MAX_OVERSHOOT;
  if (fits(DAY.size, HOUR.size)) return DAY;
  if (fits(HOUR.size, MINUTE.size)) return HOUR;
  return seconds > MINUTE.size - 1 ? MINUTE : SECOND;
}

/** "in 2 minutes". It rounds up, so that a user who waits that long is not refused again. */
export function formatWait(seconds: number, locale: Locale): string {
  const { code } = locale;
  const { unit, symbol, size } = unitFor(seconds);
  const count = Math.ceil(seconds / size);
  // English needs no `Intl`, which is slow to start.
  if (/^en\b/.test(code)) return `in ${count} ${unit}${count === 1 ? '' : 's'}`;

  // Hermes has no such formatter, and an app's own locale may have a code that `Intl` refuses.
  if (!formatters.has(code))
    formatters.set(
      code,
      attempt(() => new Intl.RelativeTimeFormat(code)),
    );
  const when = `${count} ${symbol}`;
  return (
    formatters.get(code)?.format(count, unit) ??
    localeText(locale, 'in_time', { when }) ??
    `(${when})`
  );
}
