import type { AppSlots } from '../../choose/app-slots.js';
import type { Choice } from '../../choose/choose.js';
import { chooseCases, type Matches, matchPatterns } from '../../choose/patterns/match-patterns.js';
import type { Meaning } from '../../interpret/interpret.js';
import type { TextPolicy } from '../../interpret/judge-text.js';
import type { ErrorMessage } from '../../message/error-message.js';
import type { ResolveOptions } from '../options.js';
import type { AppReaders, Received } from '../../read/read.js';
import { createReport, type Report } from '../../support/problems.js';
import type { Task } from '../../support/task.js';
import { attempt, isFunction, isThenable } from '../../support/values.js';
import type { AppWords } from '../../word/language.js';
import type { Locale } from '../../word/locale.js';
import type { Remarks } from '../../word/word.js';
import { AppliedCatalog } from '../catalog/applied-catalog.js';
import { chooseLanguage } from '../language/choose-language.js';
import { createReaders } from './app-readers.js';
import { createSlots } from './app-slots.js';
import { createWords } from './app-words.js';
import { toErrorResponse } from './error-response.js';
import { completed, type FoundGap, gapsIn, isNews, listenersIn, type NoteGap } from './gaps.js';
import { createGuard } from './guard.js';
import type { Listeners, Settings } from './settings.js';

/**
 * A config applied to one error. The stages reach a config only through this, so that bundles
 * with no config class carry none of it, nor dayjs.
 */
export interface Customization {
  locale: Locale;
  report: Report;
  readers: AppReaders;
  catalog: AppliedCatalog | undefined;
  forReply(received: Received): ReplyCustomization;
}

/** The parts of a config whose functions get the reply. */
export interface ReplyCustomization {
  policy: TextPolicy;
  words: AppWords;
  slots: AppSlots;
  match(meaning: Meaning): Task<Matches | undefined>;
  /** Tells the app's listeners. */
  announce(message: ErrorMessage, choice: Choice, meaning: Meaning, remarks: Remarks): void;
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
  const language = locale.language ?? locale.code;
  const gaps: FoundGap[] = [];
  const noteGap: NoteGap = (gap) => gaps.push(gap);
  const catalog = settings.top.catalog
    ? new AppliedCatalog(settings.top.catalog, tags, language, noteGap, report)
    : undefined;

  function allows(text: string, isFit: boolean, { reply }: Received): boolean {
    const policy = settings.http.serverText;
    if (!isFunction(policy)) return isFit && policy !== 'never';
    const verdict = guard('serverText', () => policy(text, toErrorResponse(reply), isFit));
    return !!verdict && !attempt(() => isThenable(verdict));
  }

  function forReply(received: Received): ReplyCustomization {
    const slots = createSlots(settings, received, { error, locale }, catalog, report);
    return {
      policy: (text, isFit) => allows(text, isFit, received),
      slots,
      words: createWords({ settings, catalog, slots }, locale, noteGap, report),
      *match({ issues }) {
        const cases = chooseCases(settings.cases, options, report);
        if (cases.length) return yield* matchPatterns(cases, issues, received, report);
      },
      announce(message, choice, meaning, remarks) {
        guard('onResolve', () => listeners.onResolve?.(message, error));
        if (!listeners.onGap) return;
        const found = gapsIn(message, choice, meaning, remarks, {
          hasCatalog: !!catalog,
          ownMessage: received.ownMessage,
        });
        for (const gap of completed([...gaps, ...found], message, catalog?.language ?? language)) {
          for (const listener of listenersIn(listeners.onGap)) {
            if (isNews(gap, listener, error)) guard('onGap', () => listener(gap));
          }
        }
      },
    };
  }

  return { locale, report, catalog, readers: createReaders(settings, guard, report), forReply };
}
