import type { Meaning } from '../interpret/interpret.js';
import { ErrorMessage } from '../message/error-message.js';
import { withLabels } from '../message/field-labels.js';
import type { Received } from '../read/read.js';
import { isErrorStatus, isServerStatus, isStatusIn } from '../support/status.js';
import type { Task } from '../support/task.js';
import { peek } from '../support/values.js';
import { sayAdvice, sayWait, translatedKey } from '../word/advice.js';
import { keyForStatus } from '../word/key-for-status.js';
import { isolate, type Language, say } from '../word/language.js';
import { toLines } from '../word/lines.js';
import { plainRemark, type Remark } from '../word/remark.js';
import type { Answer } from './app-slots.js';
import type { Choice } from './choose.js';
import { namesATime } from './named-time.js';

/** Beside the server's own faults, these are the failures that users take to support. */
const STATUSES_WITH_REFERENCE = [401, 403, 409];
/** A fallback says what failed. These statuses also say what to do. */
const STATUSES_WITH_ADVICE = [401, 403, 413, 429, 503];

/** Where the app worded one field's code, the other field errors follow it. */
function* linesOfAnswer(answer: Answer, issues: Remark[], language: Language): Task<string[]> {
  const { source, text, more = [], code } = answer;
  const worded = code?.isOfField && issues.find(({ issue }) => issue?.codes?.includes(code.value));
  if (!worded) return [text, ...more];
  const first = source === 'catalog' ? { ...worded, text } : plainRemark(text, 'errorData');
  const rest = more.map((line) => plainRemark(line, 'catalog'));
  return yield* toLines(
    [first, ...rest, ...issues.filter((remark) => remark !== worded)],
    language,
  );
}

/** The built-in text that must follow a `main` which came from elsewhere, if any. */
function* adviceAfter(
  { step, answer }: Choice,
  { situation, adviceStatus, waitSeconds }: Meaning,
  language: Language,
): Task<string[]> {
  const warnsOfRepeating =
    situation === 'unconfirmed' || (situation === 'partly_done' && step.name === 'default');
  if (warnsOfRepeating) return [yield* say(language, situation)];
  const hasAdvice = !!situation || isStatusIn(STATUSES_WITH_ADVICE, adviceStatus);
  if (answer?.source !== 'fallback' || !hasAdvice) return [];
  const hasWaitLine = !!waitSeconds && !answer.isFromFunction;
  return yield* sayAdvice(language, keyForStatus(adviceStatus), situation, hasWaitLine);
}

/** `main`, the advice that follows it, and the other messages of its step. */
function* leadingLines(
  choice: Choice,
  meaning: Meaning,
  issues: Remark[],
  language: Language,
): Task<string[]> {
  const { step, answer } = choice;
  if (!answer && step.builtIn) {
    const key = yield* translatedKey(language, step.builtIn, step.broader);
    return yield* sayAdvice(language, key, meaning.situation, !!meaning.waitSeconds);
  }
  const [main = '', ...others] = answer
    ? yield* linesOfAnswer(answer, issues, language)
    : yield* toLines(step.remarks ?? [], language);
  return [main, ...(yield* adviceAfter(choice, meaning, language)), ...others];
}

function needsReference({ reply: { status }, isServerFault }: Received): boolean {
  if (!isErrorStatus(status)) return isServerFault;
  return isServerStatus(status) || isStatusIn(STATUSES_WITH_REFERENCE, status);
}

/**
 * Builds the message around the step that was chosen.
 * @param issues the remarks on fields, and those on the failed items of a batch
 */
export function* compose(
  choice: Choice,
  received: Received,
  meaning: Meaning,
  issues: Remark[],
  language: Language,
): Task<ErrorMessage> {
  const { step, answer } = choice;
  const { kind, reply, body, reference, mayHaveSucceeded } = received;
  const { waitSeconds, retryable, action } = meaning;
  const [first = '', ...additional] = yield* leadingLines(choice, meaning, issues, language);
  // Paysera's resolver showed this member to the letter.
  const verbatim = step.name === 'description' && step.remarks?.[0]?.text;
  const main = verbatim && verbatim === peek(reply.data, 'error_description') ? verbatim : first;

  if (meaning.situation === 'partly_done') additional.push(...(yield* toLines(issues, language)));
  if (waitSeconds && !mayHaveSucceeded && !answer?.isFromFunction && !namesATime(main)) {
    additional.push(yield* sayWait(language, waitSeconds));
  }
  if (reference && needsReference(received)) {
    additional.push(
      yield* say(language, 'error_code', { correlationId: isolate(reference, language.locale) }),
    );
  }

  const message = new ErrorMessage(
    main,
    [...new Set(additional)].filter((line) => line !== main),
  );
  for (const { field, text } of issues) if (field) message.fields.append(field, text);
  const labels = new Map(issues.map(({ field, label }) => [field, label?.text]));
  return Object.assign(withLabels(message, labels), {
    kind,
    status: reply.status,
    code: body.code,
    waitSeconds,
    reference,
    retryable,
    mayHaveSucceeded,
    action,
    rule: step.name,
    parameters: answer?.parameters ?? [],
  });
}
