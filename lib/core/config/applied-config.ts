import type { Resolved } from '../choose/compose.js';
import { chooseCases, type Matches, matchPatterns } from '../choose/match-patterns.js';
import type { Meaning } from '../interpret/interpret.js';
import type { TextPolicy } from '../interpret/judge-text.js';
import type { Locale } from '../localize/locale.js';
import type { Parts } from '../plugin.js';
import type { AppReaders, Received } from '../read/read.js';
import { createGuard, createReport, type Guard, type Report } from '../support/problems.js';
import type { Task } from '../support/task.js';
import { attempt, isFunction, isThenable } from '../support/values.js';
import { createReaders } from './app-readers.js';
import { AppTexts } from './app-texts.js';
import { applyHandling, type Handled } from './apply-handling.js';
import { AppliedCatalog } from './catalog/applied-catalog.js';
import { toErrorResponse } from './error-response.js';
import { completed, type FoundGap, gapsIn, isFirstReport } from './gaps.js';
import { chooseLanguage } from './language/choose-language.js';
import type { ResolveOptions } from './options.js';
import type { Listeners, Settings } from './settings.js';
import { layersOf } from './slot.js';

/**
 * A config applied to one error. The stages reach a config only through an instance of this, so a
 * bundle with no config class has none of this code.
 */
export class AppliedConfig {
  readonly parts: Parts;
  readonly report: Report;
  readonly guard: Guard;
  readonly readers: AppReaders;
  readonly locale: Locale;
  /** The user's language, which may be one that no locale has. */
  readonly language: string;
  readonly catalog: AppliedCatalog | undefined;
  /** The gaps that were met on the way. */
  readonly gaps: FoundGap[] = [];

  constructor(
    readonly settings: Settings,
    readonly error: unknown,
    private readonly options: ResolveOptions,
    private readonly listeners: Listeners = settings.top,
  ) {
    const { top } = settings;
    this.parts = settings.parts;
    this.report = createReport(listeners.onError);
    this.guard = createGuard(this.report);
    this.readers = createReaders(top, settings.http.referenceHeaders, this.guard, this.report);
    const { locale, tags } = chooseLanguage(
      options,
      top,
      this.parts.wording.english,
      this.guard,
      this.report,
    );
    const ofLocale = locale.language ?? locale.code;
    this.locale = locale;
    this.catalog = top.catalog
      ? new AppliedCatalog(top.catalog, tags, ofLocale, (gap) => this.gaps.push(gap), this.report)
      : undefined;
    this.language = this.catalog?.language ?? ofLocale;
  }

  policyFor({ reply }: Received): TextPolicy {
    const policy = this.settings.http.serverText;
    return (text, reason) => {
      if (!isFunction(policy)) return !reason && policy !== 'never';
      // A predicate is not told who is at fault, so `trustedServerText` cannot check this itself.
      if (reason === 'server fault' && 'hidesServerFaults' in policy) return false;
      const verdict = this.guard('serverText', () => policy(text, toErrorResponse(reply), !reason));
      return !!verdict && !attempt(() => isThenable(verdict));
    };
  }

  handle(received: Received, meaning: Meaning): Handled {
    return applyHandling(this.settings.top.handling, received, meaning, this.error);
  }

  textsFor(received: Received): AppTexts {
    return new AppTexts(this, received);
  }

  *matchPatterns(received: Received, { issues }: Meaning): Task<Matches | undefined> {
    const { settings, options, parts, report } = this;
    const cases = chooseCases(settings.cases, options, report);
    if (cases.length) return yield* matchPatterns(cases, issues, received, parts.filter, report);
  }

  /** Tells the app's listeners of the message, and of the gaps. */
  announce(resolved: Partial<Resolved> & Pick<Resolved, 'message'>): void {
    const { listeners, error, guard, catalog, language } = this;
    const { message } = resolved;
    guard('onResolve', () => listeners.onResolve?.(message, error));
    if (!listeners.onGap) return;
    for (const gap of completed(
      [...this.gaps, ...gapsIn(resolved, !!catalog, this.gaps)],
      message,
      language,
    )) {
      for (const listener of layersOf(listeners.onGap)) {
        if (isFirstReport(gap, listener, error)) guard('onGap', () => listener(gap, error));
      }
    }
  }
}
