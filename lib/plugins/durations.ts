import dayjs from 'dayjs';
import duration, { type Duration } from 'dayjs/plugin/duration.js';
import relativeTime from 'dayjs/plugin/relativeTime.js';
import type { Plugin } from '../core/plugin.js';

/** dayjs's plugins change the app's own dayjs, so they are added on first use. Adding them again does nothing. */
function toDuration(seconds: number): Duration {
  dayjs.extend(duration);
  dayjs.extend(relativeTime);
  return dayjs.duration(seconds * 1000);
}

/**
 * Gives a slot's function the wait as a dayjs `Duration`. Without this plugin it gets `null`.
 * @example const config = new ErrorMessageConfig(http).use(durations);
 */
export const durations: Plugin = { name: 'durations', parts: { toDuration } };
