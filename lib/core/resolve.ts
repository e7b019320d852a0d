import { choose } from './choose/choose.js';
import { compose, type Resolved } from './choose/compose.js';
import { type Answer, stepsFor } from './choose/steps.js';
import type { AppliedConfig } from './config/applied-config.js';
import type { ResolveOptions } from './config/options.js';
import { interpret } from './interpret/interpret.js';
import { defaultLocale, isLocale } from './localize/built-in-text.js';
import { localize } from './localize/localize.js';
import type { Parts } from './plugin.js';
import { read } from './read/read.js';
import type { OnLimit } from './support/limits.js';
import { ask, type Task } from './support/task.js';
import { isFunction } from './support/values.js';

/** Takes an error through the four stages: read, interpret, localize and choose. */
export function* resolve(
  error: unknown,
  options: ResolveOptions,
  parts: Parts,
  config?: AppliedConfig,
): Task<Resolved> {
  const onLimit: OnLimit = (limit) => config?.report('limit', limit);

  const received = yield* read(error, options, parts, onLimit, config?.readers);

  const found = interpret(received, parts, onLimit, config?.policyFor(received));
  if (found.forwarded) return { message: found.forwarded, received, meaning: found };
  const handled = config?.handle(received, found);
  const meaning = handled?.meaning ?? found;

  const { wording, writer } = parts;
  const app = config?.textsFor(received);
  const locale =
    config?.locale ??
    (isLocale(options.locale)
      ? options.locale
      : defaultLocale(wording.english, options.language?.toString()));
  const language = { locale, app, wording, writer };
  const matches = config && (yield* config.matchPatterns(received, meaning));
  const localized = yield* localize(meaning, language, matches?.rewritten);

  const choice = yield* choose(stepsFor(received, meaning, localized, handled?.codes), {
    slots: app,
    pattern: matches?.first,
    fallback: () => askFallback(error, options, config),
  });
  const issues = [...localized.issues, ...(matches?.onFields ?? [])];
  const message = yield* compose(choice, received, meaning, issues, language, parts.situations);
  handled?.finish(message, choice.answer);
  return { message, received, meaning, localized, choice };
}

function* askFallback(
  error: unknown,
  { fallback }: ResolveOptions,
  config?: AppliedConfig,
): Task<Answer | undefined> {
  const text = yield* ask(fallback, [error], (cause) => config?.report('slot', 'fallback', cause));
  if (text) return { source: 'fallback', text, isFromFunction: isFunction(fallback) };
}
