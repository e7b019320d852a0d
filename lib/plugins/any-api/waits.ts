import type { HeaderMap } from '../../core/read/headers.js';
import type { Quota, Waits } from '../../core/read/wait.js';
import { THROTTLE_SENTENCE } from './situations.js';

const SECONDS_IN: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600 };
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** `Sun, 06 Nov 1994 08:49:37 GMT`, or `Sunday, 06-Nov-94 08:49:37 GMT` */
const HTTP_DATE = /^\w+,? (\d\d?)[ -](\w{3})[ -](\d{4}|\d\d) ([\d:]{8})/;
/** `Sun Nov  6 08:49:37 1994` */
const ASCTIME_DATE = /^(\w+) (\w{3}) +(\d\d?) ([\d:]{8}) (\d{4})/;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)[T ]([\d:.]+)/;
const OFFSET = /([+-])(\d\d):?(\d\d)$/;

/** The year, month, day and time of a date in any of HTTP's three forms, or in ISO 8601. */
function partsOfDate(text: string): (string | number | undefined)[] {
  const [, day, name = '', year = '', time] =
    HTTP_DATE.exec(text.replace(ASCTIME_DATE, '$1 $3 $2 $5 $4')) ?? [];
  if (!day) return ISO_DATE.exec(text)?.slice(1) ?? [];
  return [year.padStart(4, '20'), MONTHS.indexOf(name.toLowerCase()) + 1 || NaN, day, time];
}

/** Reads a date, as UTC unless it has an offset. `Date.parse` lacks HTTP's older forms on some engines. */
function parseDate(text: string): number {
  const [year, month, day, time] = partsOfDate(text);
  const [, sign = '', hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  const [hour = 0, minute = 0, second = 0] = `${time}`.split(':').map(Number);
  const offset = Number(`${sign}1`) * (+hours * 60 + +minutes);
  return Date.UTC(Number(year), Number(month) - 1, Number(day), hour, minute - offset, second);
}

/** Reads a number of seconds, or a duration such as `1m30s`. */
function parseDelay(text: string): number {
  let seconds = 0;
  const rest = text.replace(
    /(\d{1,16}(?:\.\d{1,20})?)(ms|[smh]|$)/g,
    (_, amount: string, unit: string) => {
      seconds += +amount * (SECONDS_IN[unit] ?? 1);
      return '';
    },
  );
  return rest ? NaN : seconds;
}

/** Lists the quotas in the `RateLimit` drafts and in the spellings of `X-RateLimit-Reset`. */
function readQuotas(headers: HeaderMap): Quota[] {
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

export const ANY_WAITS: Waits = {
  stated: (headers, { wait, sentences }) => [
    headers['retry-after-ms'] && `${headers['retry-after-ms']}ms`,
    headers['retry-after'],
    headers['x-retry-after'],
    wait ?? THROTTLE_SENTENCE.exec(sentences[0]?.text ?? '')?.[1],
  ],
  quotas: readQuotas,
  parseDelay,
  parseDate,
};
