import type { i18n } from 'i18next';
import { withinTime } from '../../core/support/task.js';
import { type Connector, languagesToLoad } from './languages-to-load.js';

/** A backend retries for many seconds when the network is down, which is when errors are shown. */
const MAX_BACKEND_MS = 1000;

/** Runs a look-up at once if a language's namespace is there, and else after loading it. */
export type WhenLoaded = <Result>(tag: string, lookUp: () => Result) => Result | Promise<Result>;

/** The waits that run or have just ended, and when the time for all of them is up. */
interface Waiting {
  count: number;
  deadline: number;
}

/** One message may ask an instance for several languages, through a catalog and a translator. */
const WAITING = new WeakMap<i18n, Waiting>();

/** Waits for a request. Waits that follow each other share one time limit. */
async function waitFor(instance: i18n, request: Promise<unknown>): Promise<void> {
  const waiting = WAITING.get(instance) ?? { count: 0, deadline: 0 };
  WAITING.set(instance, waiting);
  if (waiting.count++ === 0) waiting.deadline = Date.now() + MAX_BACKEND_MS;
  await withinTime(request, Math.max(0, waiting.deadline - Date.now()), undefined);
  // The same message asks for its next language before the timer fires.
  setTimeout(() => waiting.count--);
}

/** A load that failed is tried again later. */
export function createWhenLoaded(instance: i18n, namespace: string): WhenLoaded {
  /** The wait for each language that is being loaded, or `null` once that wait is over. */
  const waits = new Map<string, Promise<unknown> | null>();

  function load(languages: string[]): void {
    const others = languages.filter((language) => !instance.languages?.includes(language));
    const request = Promise.allSettled([
      // `loadLanguages` would add them to `preload`, and load every namespace for them from then on.
      new Promise<void>((done) =>
        (instance.services.backendConnector as Connector).load(others, [namespace], done),
      ),
      // This loads the instance's own languages, now and whenever they change.
      instance.loadNamespaces(namespace),
    ]);
    const wait = waitFor(instance, request).then(() => {
      for (const language of languages) waits.set(language, null);
    });
    for (const language of languages) waits.set(language, wait);
    // The other texts of the same message are asked for before the timer fires, and share this load.
    void request.then(() =>
      setTimeout(() => languages.forEach((language) => waits.delete(language))),
    );
  }

  return (tag, lookUp) => {
    const languages = languagesToLoad(instance, tag, namespace);
    const unasked = languages.filter((language) => !waits.has(language));
    if (unasked.length) load(unasked);
    const running = languages.flatMap((language) => waits.get(language) ?? []);
    return running.length ? Promise.all(running).then(lookUp) : lookUp();
  };
}
