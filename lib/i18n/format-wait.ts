const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** Building a formatter costs many times a whole resolution. */
const formatters = new Map<string, Intl.RelativeTimeFormat>();

/** "in 2 minutes". It rounds up, so that a user who waits that long is not refused again. */
export function formatWait(seconds: number, language: string): string {
  // A unit takes over where the smaller one would round up to it: 1 hour, not 60 minutes.
  const [unit, size] =
    UNITS.find(([, size], at) => seconds > size - (UNITS[at + 1]?.[1] ?? 1)) ?? UNITS[3];
  const formatter = formatters.get(language) ?? new Intl.RelativeTimeFormat(language);
  formatters.set(language, formatter);
  return formatter.format(Math.ceil(seconds / size), unit);
}
