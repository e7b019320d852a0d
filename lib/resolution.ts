import type { Listeners } from './config/applied/settings.js';
import { ErrorMessage, isMessageShaped } from './message/error-message.js';
import { type ConfigOrOptions, isConfig, type ResolveOptions } from './options.js';
import { resolve, type Resolved } from './resolve.js';
import type { Task } from './support/task.js';
import { attempt } from './support/values.js';
import { lastResort } from './word/last-resort.js';

/** Watches a resolution in place of the app's listeners. */
export interface Observer {
  listeners: Listeners;
  onResolved?: (resolved: Resolved) => void;
}

const revive = (value: unknown): ErrorMessage | false | undefined =>
  attempt(
    () =>
      isMessageShaped(value) &&
      (value instanceof ErrorMessage ? value : ErrorMessage.fromJSON(value)),
  );

/** One call, sync or async: sorts its arguments, and gives a message whatever goes wrong. */
export function* resolution(
  error: unknown,
  given?: ConfigOrOptions,
  options?: ResolveOptions | null,
  observer?: Observer,
): Task<ErrorMessage> {
  const config = isConfig(given) ? given : undefined;
  try {
    const revived = revive(error);
    if (revived) return revived;
    const all = (config ? options : { ...given, ...options }) ?? {};
    const resolved = yield* resolve(error, all, config?.customize(error, all, observer?.listeners));
    observer?.onResolved?.(resolved);
    return resolved.message;
  } catch (cause) {
    // Reads of the error and the app's functions have guards of their own, so the options are
    // unusable, or the engine lacks a built-in.
    attempt(() =>
      config?.customize(error, {}, observer?.listeners).report('slot', 'resolver', cause),
    );
    return lastResort();
  }
}
