import { mergeOptions, type ResolveOptions } from '../core/config/options.js';
import type { ErrorResolver } from '../core/create-error-resolver.js';
import { revive } from '../core/message/error-message.js';
import { isOffline } from '../core/read/may-have-succeeded.js';
import { withinTime } from '../core/support/task.js';
import { attempt, ignore, isFunction } from '../core/support/values.js';
import { standInFor } from './stand-in.js';

const MAX_LOAD_MS = 2000;

/** The settings of `createLazyResolver`. */
export interface LazySettings {
  /** Hears why the module failed to load. The default is `console.error`. */
  onError?: ((cause: unknown) => unknown) | undefined;
}

/**
 * Keeps the resolver and the config out of a page's first load. A browser loads them when it is
 * idle. While they cannot be loaded, an error gets the `fallback`, or the built-in text for its
 * kind or status.
 * @param load imports a module whose default export comes from `createErrorResolver`
 * @example export const explain = createLazyResolver(() => import('./errors.js'), { locale: lt });
 */
export function createLazyResolver(
  load: () => Promise<{ default: ErrorResolver }>,
  options?: ResolveOptions,
  { onError = console.error }: LazySettings = {},
): ErrorResolver {
  let resolver: ErrorResolver | undefined;

  async function tryToLoad(): Promise<void> {
    // A browser may remember a failed import until the page is reloaded, so none is risked offline.
    if (resolver || isOffline()) return;
    try {
      const loaded = (await load()).default;
      if (!isFunction(loaded)) throw new TypeError('The default export is not a resolver');
      resolver = loaded;
    } catch (cause) {
      await onError(cause);
    }
  }
  const ready = (): Promise<void> => withinTime(tryToLoad().catch(ignore), MAX_LOAD_MS, undefined);

  // Safari has no idle callback.
  if (typeof document !== 'undefined')
    (globalThis.requestIdleCallback ?? setTimeout)(() => void ready());

  return async (error, given) => {
    const all = attempt(() => mergeOptions(options, given)) ?? options ?? {};
    // A message from a server action or a store does not need the resolver.
    const revived = revive(error);
    if (!revived) await ready();
    return attempt(() => resolver?.(error, all)) ?? revived ?? standInFor(error, all);
  };
}
