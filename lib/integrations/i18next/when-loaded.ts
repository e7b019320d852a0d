import type { i18n } from 'i18next';
import { withinTime } from '../../core/support/task.js';

/** A backend retries for many seconds when the network is down, which is when errors are shown. */
const MAX_BACKEND_MS = 1000;

/** Runs a look-up at once if a language's namespace is there, and else after loading it. */
export type WhenLoaded = <Result>(
  language: string,
  lookUp: () => Result,
) => Result | Promise<Result>;

/** A load that failed is tried again later. */
export function createWhenLoaded(instance: i18n, namespace: string): WhenLoaded {
  const loads = new Map<string, Promise<unknown>>();

  function load(language: string): Promise<unknown> {
    const requests = Promise.allSettled([
      instance.loadLanguages(language),
      instance.loadNamespaces(namespace),
    ]);
    // The other texts of the same message are asked for before the timer fires, and share this load.
    void requests.then(() => setTimeout(() => loads.delete(language)));
    const loading = withinTime<unknown>(requests, MAX_BACKEND_MS, undefined);
    loads.set(language, loading);
    return loading;
  }

  return (language, lookUp) => {
    const isLoaded = [language, language.replace(/-.*/, '')].some((tag) =>
      instance.hasResourceBundle(tag, namespace),
    );
    return isLoaded || !instance.modules.backend
      ? lookUp()
      : (loads.get(language) ?? load(language)).then(lookUp);
  };
}
