import { isRetryable } from '../clients/failure.js';
import { formatWait } from '../i18n/format-wait.js';
import { ErrorMessage } from '../message/error-message.js';
import { isErrorStatus, isServerStatus, isStatusIn } from '../support/status.js';
import type { Task } from '../support/task.js';
import { asString } from '../support/values.js';
import { namesATime, withoutRetryAdvice } from './advice.js';
import { type OnStep, runSteps } from './run-steps.js';
import { say } from './say.js';
import type { Scene } from './scene.js';
import { wordIssues } from './word-issues.js';

/** Beside the server's own faults, these are the failures that users take to support. */
const STATUSES_WITH_REFERENCE = [401, 403, 409];

/** Runs the steps, and builds the message around the first that yields. */
export function* compose(scene: Scene, onStep: OnStep | undefined): Task<ErrorMessage> {
  const { kind, facts, locale, matches, isUnconfirmed } = scene;
  const { status, waitSeconds, reference } = facts;
  const issues = facts.body.issues.length ? yield* wordIssues(scene) : [];
  const { rule, lines, leftOut, answer } = yield* runSteps(scene, issues, onStep);
  const message = new ErrorMessage(lines[0] ?? '', lines.slice(1));
  if (leftOut) message.additional.push(yield* say(scene, 'more', { count: leftOut }));

  if (waitSeconds && !answer?.isFromFunction && !namesATime(message.main)) {
    const when = formatWait(waitSeconds, locale);
    message.additional.push(yield* say(scene, 'wait', { when, seconds: waitSeconds }));
    if (rule === 'builtIn' && !isUnconfirmed) {
      message.main = withoutRetryAdvice(message.main, asString(locale.messages.wait));
    }
  }
  const isServersOwn = isErrorStatus(status) ? isServerStatus(status) : facts.isServerFault;
  if (reference && (isServersOwn || isStatusIn(STATUSES_WITH_REFERENCE, status))) {
    message.additional.push(yield* say(scene, 'error_code', { correlationId: reference }));
  }

  for (const { field, text } of matches ? [...issues, ...matches.issues] : issues) {
    if (field) message.fields.append(field, text);
  }
  message.rule = rule;
  message.kind = kind;
  message.status = status;
  message.code = facts.body.code;
  message.waitSeconds = waitSeconds;
  message.reference = reference;
  message.retryable = waitSeconds !== null || isRetryable(kind, status);
  message.mayHaveSucceeded = isUnconfirmed;
  message.parameters = answer?.parameters ?? [];
  return message;
}
