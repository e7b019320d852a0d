import { isOffline } from '../read/clients/may-have-succeeded.js';
import type { ErrorResolver } from '../create-error-resolver.js';
import { mergeOptions } from '../merge-options.js';
import { ErrorMessage } from '../message/error-message.js';
import type { ResolveOptions } from '../options.js';
import { withinTime } from '../support/time-limit.js';
import { attempt, ignore } from '../support/values.js';
import { standInFor } from './stand-in.js';

const MAX_LOAD_MS = 2000;

/**
 * Keeps the resolver and the config out of a page's first load. A browser loads them when it is
 * idle. While they cannot be loaded, an error gets the built-in text for its kind or status.
 * @param load imports a module whose default export comes from `createErrorResolver`
 * @example export const explain = createLazyResolver(() => import('./errors.js'), { locale: lt });
 */
export function createLazyResolver(
  load: () => Promise<{ default: ErrorResolver }>,
  options?: ResolveOptions,
): ErrorResolver {
  let resolver: ErrorResolver | undefined;

  async function tryToLoad(): Promise<void> {
    // A browser may remember a failed import until the page is reloaded, so none is risked offline.
    if (!resolver && !isOffline()) resolver = (await load()).default;
  }
  const ready = (): Promise<void> => withinTime(tryToLoad().catch(ignore), MAX_LOAD_MS, undefined);

  // Safari has no idle callback.
  if (typeof document !== 'undefined')
    (globalThis.requestIdleCallback ?? setTimeout)(() => void ready());

  return async (error, given) => {
    const all = attempt(() => mergeOptions(options, given)) ?? options ?? {};
    await ready();
    return (
      attempt(() => resolver?.(error, all)) ??
      // A message from a server action or a store needs no resolver.
      attempt(() => ErrorMessage.fromJSON(error)) ??
      standInFor(error, all)
    );
  };
}
