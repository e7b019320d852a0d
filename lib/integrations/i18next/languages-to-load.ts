import type { i18n } from 'i18next';
import { fallbacksOf, isCurrent, isStartOf, knownPartOf, readableAmong } from './languages.js';

/** The part of i18next that talks to a backend. Its types leave it open. */
export interface Connector {
  /** By `language|namespace`. */
  state: Record<string, number | undefined>;
  load(languages: string[], namespaces: string[], done: () => void): void;
}

/** A connector's states after which it does not ask the backend again: "failed for good" and "loaded". */
const FINAL_STATES: unknown[] = [-1, 2];

/** The app's own list of its languages, which is `whitelist` before i18next 19.5. */
function supportedLanguages({ options }: i18n): readonly string[] {
  return options.supportedLngs || (options as { whitelist?: string[] }).whitelist || [];
}

/** The languages that may have texts for a reader of `tag`. Each is one that the app names, or a real locale. */
function candidatesFor(instance: i18n, tag: string): readonly string[] {
  if (isCurrent(instance, tag) && instance.languages) return instance.languages;
  const utils = instance.services.languageUtils as { toResolveHierarchy(tag: string): string[] };
  const known = knownPartOf(tag);
  const named = [
    ...fallbacksOf(instance, tag),
    ...supportedLanguages(instance),
    ...(instance.options.preload || []),
  ];
  return [
    ...readableAmong(instance, tag, known ? utils.toResolveHierarchy(known) : []),
    ...readableAmong(instance, tag, named).slice(0, 1),
  ];
}

/** The languages that the backend must be asked for, before a namespace is read for a reader of `tag`. */
export function languagesToLoad(instance: i18n, tag: string, namespace: string): string[] {
  const { modules, options, services } = instance;
  if (!modules.backend || (options.resources && !options.partialBundledLanguages)) return [];
  const { state } = services.backendConnector as Connector;
  const isStored = (language: string): boolean => instance.hasResourceBundle(language, namespace);
  const candidates = [...new Set(candidatesFor(instance, tag))];
  const absent = candidates.filter(
    (language) => !isStored(language) && !FINAL_STATES.includes(state[`${language}|${namespace}`]),
  );
  // With `de` at hand, `de-CH` is worth a request only if the app says that it has it.
  return candidates.some((language) => isStartOf(tag, language) && isStored(language))
    ? absent.filter(
        (language) => isStartOf(tag, language) && supportedLanguages(instance).includes(language),
      )
    : absent;
}
