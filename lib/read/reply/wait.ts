import type { HeaderMap } from '../clients/header-map.js';
import { asString } from '../../support/values.js';

const SECONDS_IN: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600 };
/** No server means a delay of 31 years, so numbers from here up are epoch times. */
const EPOCH_SECONDS = 1e9;

/** Reads any of the three HTTP-date forms or ISO 8601, as UTC unless a zone is given. */
function parseDate(text: string): number {
  if (/^\d{4}-\d\d-\d\d[T ]\d/.test(text)) {
    return Date.parse(text.replace(' ', 'T') + (/(?:Z|[+-]\d\d:?\d\d)$/.test(text) ? '' : 'Z'));
  }
  // Engines find a date in nearly any text, so its form is checked first.
  if (!/^[a-z]{3,9},? .{5,12} \d\d:\d\d:\d\d /i.test(text)) return NaN;
  return Date.parse(/GMT|UTC|[+-]\d{4}$/.test(text) ? text : `${text} GMT`);
}

/** Reads seconds, a duration such as `1m30s`, an epoch time or a date. */
function toSeconds(
  value: unknown,
  headers: HeaderMap,
  now: number | undefined,
): number | undefined {
  const text = typeof value === 'number' ? `${value}` : asString(value).trim();
  if (!text || text.length > 40) return;
  let seconds = 0;
  const isDelay = !text.replace(
    /(\d{1,16}(?:\.\d{1,20})?)(ms|[smh]|$)/g,
    (_, amount: string, unit: string) => {
      seconds += +amount * (SECONDS_IN[unit] ?? 1);
      return '';
    },
  );
  if (isDelay && seconds < EPOCH_SECONDS) return seconds;

  const time = isDelay
    ? seconds < EPOCH_SECONDS * 1000
      ? seconds * 1000
      : seconds
    : parseDate(text);
  // Users' clocks are often wrong, so the server's own is preferred.
  seconds = (time - (parseDate(headers.date ?? '') || (now ?? Date.now()))) / 1000;
  return seconds < EPOCH_SECONDS ? Math.max(0, seconds) : undefined;
}

export interface Quota {
  usedUp: boolean;
  reset: string | undefined;
}

/** Lists the quotas in the `RateLimit` drafts and in the spellings of `X-RateLimit-Reset`. */
export function readQuotas(headers: HeaderMap): Quota[] {
  const quotas: Quota[] = [];
  for (const [name, value] of Object.entries(headers)) {
    if (name === 'ratelimit') {
      // Draft 7 has one quota with commas inside; later drafts put commas between quotas,
      // and call the two values `r` and `t`, or `a` and `w`.
      for (const item of value.includes('reset=') ? [value] : value.split(',')) {
        quotas.push({
          usedUp: /\b(?:r|a|remaining)=0\b/.test(item),
          reset: /\b(?:t|w|reset)=(\d+)/.exec(item)?.[1],
        });
      }
    } else if (/rate-?limit-(?:\w{1,20}-?)?re(?:set|maining)/.test(name)) {
      const reset = name.replace('remaining', 'reset');
      quotas.push({
        usedUp: headers[name.replace(/reset(?:-after)?/, 'remaining')] === '0',
        reset: headers[`${reset}-after`] ?? headers[reset],
      });
    }
  }
  return quotas;
}

/** How long to wait, in seconds. `quotas` is empty unless the request was refused for its rate. */
export function readWait(
  payseraWait: unknown,
  waitInBody: unknown,
  headers: HeaderMap,
  quotas: Quota[],
  now: number | undefined,
): number | null {
  const read = (value: unknown): number | undefined =>
    value == null ? undefined : toSeconds(value, headers, now);
  const milliseconds = headers['retry-after-ms'];
  const stated =
    read(payseraWait) ??
    read(headers['gf-wait-for']) ??
    read(milliseconds && `${milliseconds}ms`) ??
    read(headers['retry-after']) ??
    read(waitInBody);
  if (stated !== undefined || !quotas.length) return stated ?? null;

  // Every used-up quota must refill. If none says it is used up, the soonest reset is the best guess.
  const usedUp = quotas.filter((quota) => quota.usedUp);
  const resets = (usedUp.length ? usedUp : quotas).flatMap((quota) => read(quota.reset) ?? []);
  if (!resets.length) return null;
  return resets.reduce((a, b) => (usedUp.length ? Math.max(a, b) : Math.min(a, b)));
}
