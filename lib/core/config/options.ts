import type { Locale } from '../localize/locale.js';
import { isObject, isThenable } from '../support/values.js';
import type { LanguageTags } from './language/tags.js';
import type { MessageSlot } from './slot.js';

/**
 * What one call may add to the config.
 * @example await resolveErrorMessage(error, config, { fallback: 'We could not save your profile.' });
 */
export interface ResolveOptions {
  /** The language of built-in texts, in place of the config's. */
  locale?: Locale | null | undefined;
  /** The user's language, in place of `setLanguage`'s. It picks among the config's locales and catalog. */
  language?: LanguageTags | null | undefined;
  /** Shown when no step has anything more specific, in place of the config's default. */
  fallback?: MessageSlot<[error: unknown]> | null | undefined;
  /** Limits the patterns to the cases of these names, and those of `scopes`. */
  cases?: readonly string[] | undefined;
  /** Adds the pattern cases of these scopes, ahead of those that have none. */
  scopes?: readonly string[] | undefined;
  /** The present, in epoch milliseconds, for a wait given as a time with no `Date` header. */
  now?: number | undefined;
  /** The request's signal. It tells a cancellation where the abort reason is the app's own. */
  signal?: AbortSignal | null | undefined;
  /** Does the request change something? It overrides the method, which fetch's errors do not tell. */
  isWrite?: boolean | undefined;
  /** Reads a value with no sign of a request as a reply's body: a thrown body, or a form's Zod error. */
  asBody?: boolean | undefined;
}

/** Lays a call's fallback or options over the bound ones. */
export function mergeOptions(bound: ResolveOptions | undefined, given: unknown): ResolveOptions {
  const own = isObject(given) && !isThenable(given) ? given : { fallback: given };
  return {
    ...bound,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
  };
}
