import type { Answer } from './choose/app-slots.js';
import { type Choice, choose } from './choose/choose.js';
import { compose } from './choose/compose.js';
import { stepsFor } from './choose/steps.js';
import type { AppliedConfig } from './config/applied/app.js';
import { interpret, type Meaning } from './interpret/interpret.js';
import type { ErrorMessage } from './message/error-message.js';
import type { ResolveOptions } from './options.js';
import { read, type Received } from './read/read.js';
import type { OnLimit } from './support/limits.js';
import { ask, type Task } from './support/task.js';
import { isFunction } from './support/values.js';
import { DEFAULT_LOCALE, isLocale } from './word/built-in-text.js';
import { type Remarks, word } from './word/word.js';

/** The message, and what each stage gave on the way to it. */
export interface Resolved {
  message: ErrorMessage;
  received: Received;
  meaning: Meaning;
  /** These are left out for a message that was resolved before. */
  remarks?: Remarks;
  choice?: Choice;
  catalog?: AppliedConfig['catalog'];
}

/** Takes an error through the four stages: read, interpret, word and choose. */
export function* resolve(
  error: unknown,
  options: ResolveOptions,
  config?: AppliedConfig,
): Task<Resolved> {
  const onLimit: OnLimit = (limit) => config?.report('limit', limit);
  const locale = config?.locale ?? (isLocale(options.locale) ? options.locale : DEFAULT_LOCALE);

  const received = yield* read(error, options, onLimit, config?.readers);
  const app = config?.forReply(received);

  const meaning = interpret(received, onLimit, app?.policy);
  if (meaning.forwarded) return { message: meaning.forwarded, received, meaning };

  const matches = app && (yield* app.match(meaning));
  const language = { locale, app: app?.words };
  const remarks = yield* word(meaning, language, matches?.rewritten);

  const choice = yield* choose(stepsFor(received, meaning, remarks), {
    slots: app?.slots,
    pattern: matches?.first,
    fallback: () => askFallback(error, options, config),
  });
  const issues = [...remarks.issues, ...(matches?.remarks ?? [])];
  const message = yield* compose(choice, received, meaning, issues, language);
  app?.announce(message, choice, meaning, remarks);
  return { message, received, meaning, remarks, choice, catalog: config?.catalog };
}

function* askFallback(
  error: unknown,
  { fallback }: ResolveOptions,
  config?: AppliedConfig,
): Task<Answer | undefined> {
  const text = yield* ask(fallback, [error], (cause) => config?.report('slot', 'fallback', cause));
  if (text) return { source: 'fallback', text, isFromFunction: isFunction(fallback) };
}
