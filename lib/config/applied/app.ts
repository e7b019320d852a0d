import type { Choice } from '../../choose/choose.js';
import { chooseCases, type Matches, matchPatterns } from '../../choose/patterns/match-patterns.js';
import type { Meaning } from '../../interpret/interpret.js';
import type { TextPolicy } from '../../interpret/judge-text.js';
import type { ErrorMessage } from '../../message/error-message.js';
import type { Received } from '../../read/read.js';
import type { Task } from '../../support/task.js';
import { attempt, isFunction, isThenable } from '../../support/values.js';
import type { Remarks } from '../../word/word.js';
import { layersOf } from '../layers.js';
import { Slots } from './app-slots.js';
import { Words } from './app-words.js';
import type { Customization } from './customization.js';
import { toErrorResponse } from './error-response.js';
import { completed, gapsIn, isNews } from './gaps.js';

/** What the app brings to the stages that follow the reading. Its functions get the reply. */
export class App {
  readonly slots: Slots;
  readonly words: Words;

  constructor(
    private readonly config: Customization,
    private readonly received: Received,
  ) {
    this.slots = new Slots(config, received);
    this.words = new Words(config, this.slots);
  }

  readonly policy: TextPolicy = (text, isFit) => {
    const { settings, guard } = this.config;
    const policy = settings.http.serverText;
    if (!isFunction(policy)) return isFit && policy !== 'never';
    const verdict = guard('serverText', () =>
      policy(text, toErrorResponse(this.received.reply), isFit),
    );
    return !!verdict && !attempt(() => isThenable(verdict));
  };

  *match({ issues }: Meaning): Task<Matches | undefined> {
    const { settings, options, report } = this.config;
    const cases = chooseCases(settings.cases, options, report);
    if (cases.length) return yield* matchPatterns(cases, issues, this.received, report);
  }

  /** Tells the app's listeners. */
  announce(message: ErrorMessage, choice: Choice, meaning: Meaning, remarks: Remarks): void {
    const { listeners, error, guard, catalog, language, gaps } = this.config;
    guard('onResolve', () => listeners.onResolve?.(message, error));
    if (!listeners.onGap) return;
    const { ownMessage } = this.received;
    const found = gapsIn(message, choice, meaning, remarks, { hasCatalog: !!catalog, ownMessage });
    for (const gap of completed([...gaps, ...found], message, language)) {
      for (const listener of layersOf(listeners.onGap)) {
        if (isNews(gap, listener, error)) guard('onGap', () => listener(gap));
      }
    }
  }
}

/**
 * The stages reach a config only through this, so that bundles with no config class carry none of
 * it, nor dayjs.
 */
export interface AppliedConfig extends Pick<
  Customization,
  'locale' | 'readers' | 'report' | 'catalog'
> {
  forReply(received: Received): App;
}

export function toApplied(config: Customization): AppliedConfig {
  const { locale, readers, report, catalog } = config;
  return { locale, readers, report, catalog, forReply: (received) => new App(config, received) };
}
