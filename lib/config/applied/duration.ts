import dayjs from 'dayjs';
import duration, { type Duration } from 'dayjs/plugin/duration.js';
import relativeTime from 'dayjs/plugin/relativeTime.js';

/** Plugins change the host's dayjs, so they are added on first use. Adding them again is a no-op. */
export function toDuration(seconds: number): Duration {
  dayjs.extend(duration);
  dayjs.extend(relativeTime);
  return dayjs.duration(seconds * 1000);
}
