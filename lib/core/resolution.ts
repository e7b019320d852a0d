import type { Resolved } from './choose/compose.js';
import type { AppliedConfig } from './config/applied-config.js';
import type { ConfigData } from './config/base-config.js';
import type { ErrorMessageConfig } from './config/error-message-config.js';
import type { ResolveOptions } from './config/options.js';
import type { Listeners } from './config/settings.js';
import { lastResort } from './last-resort.js';
import { type ErrorMessage, revive } from './message/error-message.js';
import type { Parts } from './plugin.js';
import { resolve } from './resolve.js';
import type { Task } from './support/task.js';
import { attempt, peek } from './support/values.js';

/** A call would ignore these, so plain config data does not compile in the config's place. */
type NoConfigData = { [Key in Exclude<keyof ConfigData, keyof ResolveOptions>]?: never };

/** Options may stand in the place of a config. */
export type ConfigOrOptions = ErrorMessageConfig | (ResolveOptions & NoConfigData) | null;

/** Asks for a method, since `instanceof` fails between the ESM and the CommonJS build. */
export const isConfig = (value: unknown): value is ErrorMessageConfig => !!peek(value, 'applyTo');

/** Watches a resolution in place of the app's listeners. */
export interface Observer {
  listeners: Listeners;
  onResolved?: (resolved: Resolved, config: AppliedConfig | undefined) => void;
}

/**
 * One call, sync or async. It gives a message whatever goes wrong.
 * @param entryParts the parts of the entry point, which apply if there is no config
 */
export function* resolution(
  entryParts: Parts,
  error: unknown,
  given?: ConfigOrOptions,
  options?: ResolveOptions | null,
  observer?: Observer,
): Task<ErrorMessage> {
  const config = isConfig(given) ? given : undefined;
  try {
    const revived = revive(error);
    // The listeners have heard of an instance already. Its JSON came from a server or a store.
    if (revived && revived !== error)
      config?.applyTo(error, {}, observer?.listeners).announce({ message: revived });
    if (revived) return revived;
    const all = (config ? options : { ...given, ...options }) ?? {};
    const applied = config?.applyTo(error, all, observer?.listeners);
    const resolved = yield* resolve(error, all, applied?.parts ?? entryParts, applied);
    applied?.announce(resolved);
    observer?.onResolved?.(resolved, applied);
    return resolved.message;
  } catch (cause) {
    // Reading the error and calling the app's functions cannot throw. So the options are unusable,
    // or the engine lacks a built-in.
    attempt(() =>
      config?.applyTo(error, {}, observer?.listeners).report('slot', 'resolver', cause),
    );
    return lastResort();
  }
}
