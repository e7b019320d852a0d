import { isRetryable } from '../read/clients/failure.js';
import { formatWait } from '../word/format-wait.js';
import { ErrorMessage } from '../message/error-message.js';
import { isErrorStatus, isServerStatus, isStatusIn } from '../support/status.js';
import type { Task } from '../support/task.js';
import { asString } from '../support/values.js';
import { advisesRetry, namesATime, withoutRetryAdvice } from './advice.js';
import { type OnStep, type Outcome, runSteps } from './run-steps.js';
import { say } from './say.js';
import type { Scene } from './scene.js';
import { type Worded, wordIssues } from './word-issues.js';

/** Beside the server's own faults, these are the failures that users take to support. */
const STATUSES_WITH_REFERENCE = [401, 403, 409];

/** The message of an outcome, before the built-in lines are added. */
function messageFrom(
  scene: Scene,
  issues: Worded[],
  { rule, lines, answer }: Outcome,
): ErrorMessage {
  const { kind, facts, matches } = scene;
  const { status, waitSeconds } = facts;
  const message = new ErrorMessage(lines[0] ?? '', lines.slice(1));
  for (const { field, text } of matches ? [...issues, ...matches.issues] : issues) {
    if (field) message.fields.append(field, text);
  }
  message.rule = rule;
  message.kind = kind;
  message.status = status;
  message.code = facts.body.code;
  message.waitSeconds = waitSeconds;
  message.reference = facts.reference;
  message.retryable = waitSeconds !== null || isRetryable(kind, status);
  message.mayHaveSucceeded = scene.isUnconfirmed;
  message.parameters = answer?.parameters ?? [];
  return message;
}

/** Runs the steps, and builds the message around the first that yields. */
export function* compose(scene: Scene, onStep: OnStep | undefined): Task<ErrorMessage> {
  const { facts, locale, isUnconfirmed } = scene;
  const { status, waitSeconds, reference } = facts;
  const issues = facts.body.issues.length ? yield* wordIssues(scene) : [];
  const outcome = yield* runSteps(scene, issues, onStep);
  const message = messageFrom(scene, issues, outcome);
  const { rule, leftOut, key, answer } = outcome;

  if (leftOut) message.additional.push(yield* say(scene, 'more', { count: leftOut }));
  if (waitSeconds && !answer?.isFromFunction && !namesATime(message.main)) {
    const when = formatWait(waitSeconds, locale);
    message.additional.push(yield* say(scene, 'wait', { when, seconds: waitSeconds }));
    if (rule === 'builtIn' && !isUnconfirmed && !facts.isStalePage && advisesRetry(key)) {
      message.main = withoutRetryAdvice(message.main, asString(locale.messages.wait));
    }
  }
  const isServersOwn = isErrorStatus(status) ? isServerStatus(status) : facts.isServerFault;
  if (reference && (isServersOwn || isStatusIn(STATUSES_WITH_REFERENCE, status))) {
    message.additional.push(yield* say(scene, 'error_code', { correlationId: reference }));
  }
  return message;
}
