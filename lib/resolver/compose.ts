import type { Issue } from '../body/body-facts.js';
import { isServerStatus, isStatusIn } from '../support/status.js';
import { builtInText } from '../i18n/built-in-text.js';
import { formatWait } from '../i18n/format-wait.js';
import type { MessageKey, MessageParams } from '../i18n/locale.js';
import { ErrorMessage } from '../message/error-message.js';
import { type Answer, type Task } from '../support/task.js';
import { attempt } from '../support/values.js';
import type { Scene } from './scene.js';
import { shownIssues } from './server-lines.js';
import { type Step, STEPS } from './steps.js';

export const MAX_OTHER_MESSAGES = 10;
const RETRYABLE_STATUSES = [408, 425, 429, 502, 503, 504];
/** Beside every 5xx, these are the failures that users take to support. */
const STATUSES_WITH_REFERENCE = [401, 403, 409];

/** Where a step's message came from. */
export type Source = 'pattern' | 'option' | 'slot' | 'server' | 'builtIn';

/** Hears of each step that applies, with the source of its message if it gave one. */
export type OnStep = (step: Step, source: Source | undefined) => void;

interface Outcome {
  source: Source;
  /** `main` first. */
  lines: string[];
  answer?: Answer;
}

function* say({ custom, locale }: Scene, key: MessageKey, params?: MessageParams): Task<string> {
  return (custom && (yield* custom.translate(key, params))) ?? builtInText(locale, key, params);
}

const outcomeOf = (source: Source, answer: Answer | undefined): Outcome | undefined =>
  answer && { source, lines: [answer.text], answer };

function* tryStep(step: Step, scene: Scene, issues: Issue[]): Task<Outcome | undefined> {
  const { custom, facts } = scene;
  const fromApp =
    outcomeOf('pattern', step.matched?.(scene)) ??
    outcomeOf('option', step.option && (yield* step.option(scene))) ??
    outcomeOf(
      'slot',
      custom && step.slots && (yield* custom.answer(step.slots(scene), facts, facts.waitSeconds)),
    );
  if (fromApp) return fromApp;
  const lines = step.server?.(scene, issues);
  if (lines?.length) return { source: 'server', lines: [...new Set(lines)] };
  const key = step.builtIn?.(scene);
  if (key) return { source: 'builtIn', lines: [yield* say(scene, key)] };
}

/** Runs the steps, and builds the message around the first that yields. */
export function* compose(scene: Scene, onStep: OnStep | undefined): Task<ErrorMessage> {
  const { kind, facts, locale } = scene;
  const { status, waitSeconds, reference } = facts;
  const issues = shownIssues(scene);
  const message = new ErrorMessage('');
  let answer: Answer | undefined;
  let lines: string[] = [];

  for (const step of STEPS) {
    if (step.when?.(scene) === false) continue;
    const outcome = yield* tryStep(step, scene, issues);
    onStep?.(step, outcome?.source);
    if (!outcome) continue;
    [message.main = '', ...lines] = outcome.lines;
    message.rule = step.rule;
    answer = outcome.answer;
    break;
  }

  const count = lines.splice(MAX_OTHER_MESSAGES).length;
  if (count) lines.push(yield* say(scene, 'more', { count }));
  if (waitSeconds && !answer?.isFromFunction) {
    // An app's own locale may have a code that `Intl` refuses.
    const when = attempt(() => formatWait(waitSeconds, locale.code));
    if (when) lines.push(yield* say(scene, 'wait', { when, seconds: waitSeconds }));
  }
  if (reference && (isServerStatus(status) || isStatusIn(STATUSES_WITH_REFERENCE, status))) {
    lines.push(yield* say(scene, 'error_code', { correlationId: reference }));
  }

  for (const { field, text } of issues.concat(scene.matches?.issues ?? [])) {
    if (field) message.fields.append(field, text);
  }
  message.additional = lines;
  message.kind = kind;
  message.status = status;
  message.code = facts.body.code;
  message.waitSeconds = waitSeconds;
  message.reference = reference;
  message.retryable =
    kind === 'network' ||
    kind === 'timeout' ||
    waitSeconds !== null ||
    isStatusIn(RETRYABLE_STATUSES, status);
  message.parameters = answer?.parameters ?? [];
  return message;
}
