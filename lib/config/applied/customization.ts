import type { ResolveOptions } from '../options.js';
import type { AppReaders } from '../../read/read.js';
import { createReport, type Report } from '../../support/problems.js';
import type { Locale } from '../../word/locale.js';
import { AppliedCatalog } from '../catalog/applied-catalog.js';
import { chooseLanguage } from '../language/choose-language.js';
import { createReaders } from './app-readers.js';
import type { FoundGap, NoteGap } from './gaps.js';
import { createGuard, type Guard } from './guard.js';
import type { Listeners, Settings } from './settings.js';

/** A config applied to one error. */
export interface Customization {
  settings: Settings;
  listeners: Listeners;
  error: unknown;
  options: ResolveOptions;
  locale: Locale;
  /** The user's, which may be one that no locale has. */
  language: string;
  catalog: AppliedCatalog | undefined;
  readers: AppReaders;
  report: Report;
  guard: Guard;
  /** Those that were met on the way. */
  gaps: FoundGap[];
  noteGap: NoteGap;
}

export function customize(
  settings: Settings,
  error: unknown,
  options: ResolveOptions,
  listeners: Listeners = settings.top,
): Customization {
  const report = createReport(listeners.onError);
  const guard = createGuard(report);
  const { locale, tags } = chooseLanguage(options, settings.top, guard, report);
  const ofLocale = locale.language ?? locale.code;
  const gaps: FoundGap[] = [];
  const noteGap: NoteGap = (gap) => gaps.push(gap);
  const catalog = settings.top.catalog
    ? new AppliedCatalog(settings.top.catalog, tags, ofLocale, noteGap, report)
    : undefined;
  const language = catalog?.language ?? ofLocale;
  const readers = createReaders(settings, guard, report);
  return {
    settings,
    listeners,
    error,
    options,
    locale,
    language,
    catalog,
    readers,
    report,
    guard,
    gaps,
    noteGap,
  };
}
