import { asString, peek } from '../support/values.js';
import type { Body } from './body.js';
import type { HeaderMap } from './headers.js';
import type { Reply } from './read-reply.js';

/** No server means a delay of 31 years, so numbers from here up are epoch times. */
const EPOCH_SECONDS = 1e9;
const MAX_WAIT_LENGTH = 40;

/** Reads a delay, an epoch time or a date. */
function toSeconds(
  value: unknown,
  headers: HeaderMap,
  waits: Waits,
  now = Date.now(),
): number | undefined {
  const text = typeof value === 'number' ? `${value}` : asString(value).trim();
  if (!text || text.length > MAX_WAIT_LENGTH) return;
  const amount = waits.parseDelay(text);
  if (amount < EPOCH_SECONDS) return amount;

  const isInMilliseconds = amount >= EPOCH_SECONDS * 1000;
  const time = (isInMilliseconds ? amount : amount * 1000) || waits.parseDate(text);
  // Users' clocks are often wrong, so the server's own is preferred.
  const seconds = (time - (waits.parseDate(headers.date ?? '') || now)) / 1000;
  return seconds < EPOCH_SECONDS ? Math.max(0, seconds) : undefined;
}

export interface Quota {
  usedUp: boolean;
  reset: string | undefined;
}

/** Where a reply says how long to wait. The `anyApi` plugin replaces it. */
export interface Waits {
  /** The values that may state the wait. The first that can be read counts. */
  stated(headers: HeaderMap, body: Body): unknown[];
  quotas(headers: HeaderMap): Quota[];
  /** Gives seconds, or `NaN`. */
  parseDelay(text: string): number;
  /** Gives epoch milliseconds, or `NaN`. */
  parseDate(text: string): number;
}

export const CORE_WAITS: Waits = {
  stated: (headers, body) => [headers['retry-after'], body.wait],
  quotas: (headers) =>
    ['ratelimit', 'x-ratelimit'].map((name) => ({
      usedUp: headers[`${name}-remaining`] === '0',
      reset: headers[`${name}-reset`],
    })),
  parseDelay: (text) => (/^[\d.]+$/.test(text) ? Number(text) : NaN),
  // HTTP's dates are in GMT, though the oldest form does not say so.
  parseDate: (text) => (/\d:\d\d/.test(text) ? Date.parse(text.replace(/ \d{4}$/, '$& GMT')) : NaN),
};

/** Was the request refused for its rate, and for how many seconds should the user wait? */
export function readRateLimit(
  { status, headers, data }: Reply,
  body: Body,
  waits: Waits,
  now: number | undefined,
): { isRateLimited: boolean; waitSeconds: number | null } {
  // APIs send their quotas on every reply, so they count only on a refusal.
  const isRefused =
    status === 429 || body.codes.some(({ value }) => value === 'rate_limit_exceeded');
  const quotas = isRefused || status === 403 ? waits.quotas(headers) : [];
  const isRateLimited = isRefused || quotas.some((quota) => quota.usedUp);

  const inSeconds = (value: unknown): number | [] => toSeconds(value, headers, waits, now) ?? [];
  const ofPaysera = [peek(peek(data, 'error_properties'), 'wait_for'), headers['gf-wait-for']];
  const [stated] = [...ofPaysera, ...waits.stated(headers, body)].flatMap(inSeconds);
  if (stated !== undefined || !isRateLimited) return { isRateLimited, waitSeconds: stated ?? null };

  // Every used-up quota must refill. If none says it is used up, the soonest reset is the best guess.
  const usedUp = quotas.filter((quota) => quota.usedUp);
  const resets = (usedUp.length ? usedUp : quotas).flatMap(({ reset }) => inSeconds(reset));
  const wait = resets.sort((a, b) => a - b)[usedUp.length ? resets.length - 1 : 0];
  return { isRateLimited, waitSeconds: wait ?? null };
}
