import type { Meaning } from '../interpret/interpret.js';
import type { Situations } from '../interpret/verdict.js';
import { sayAdvice, sayWait, translatedKey } from '../localize/advice.js';
import { isolate, type Language, sayLine } from '../localize/language.js';
import { toLines } from '../localize/lines.js';
import type { LocalizedText } from '../localize/localize-text.js';
import type { LocalizedReply } from '../localize/localize.js';
import {
  type ErrorMessage,
  lineOf,
  type MessageLine,
  messageOf,
} from '../message/error-message.js';
import type { Received } from '../read/read.js';
import { factsOf, isErrorStatus, showsReference } from '../status.js';
import type { Task } from '../support/task.js';
import { peek } from '../support/values.js';
import type { Choice } from './choose.js';
import type { Answer } from './steps.js';

/** If `main` is the app's text for one field's code, the other field errors follow it. */
function* linesOfAnswer(
  answer: Answer,
  issues: LocalizedText[],
  language: Language,
): Task<MessageLine[]> {
  const { source, text, more = [], code } = answer;
  const key = code?.value;
  // The field has this very text if its code or a pattern gave it.
  const ofField = issues.find(
    (issue) => issue.field && issue.source === 'app' && issue.text === text,
  );
  const further = more.map((line): LocalizedText => ({
    field: '',
    text: line,
    source: 'app',
    key,
  }));
  if (!ofField || !code?.isOfField)
    return [
      lineOf(text, 'app', key, ofField?.field),
      ...more.map((line) => lineOf(line, 'app', key)),
    ];
  // A slot's text is shown as it is, and a catalog's gets its label.
  const first = source === 'catalog' ? ofField : { ...ofField, label: undefined, issue: undefined };
  return yield* toLines(
    [first, ...further, ...issues.filter((other) => other !== ofField)],
    language,
  );
}

/** The built-in text that must follow a `main` which came from elsewhere, if any. */
function* adviceAfter(
  { step, answer }: Choice,
  { situation, adviceStatus, waitSeconds }: Meaning,
  language: Language,
): Task<MessageLine[]> {
  const warnsOfRepeating =
    situation === 'unconfirmed' || (situation === 'partly_done' && step.name === 'default');
  if (warnsOfRepeating) return [yield* sayLine(language, situation)];
  const hasAdvice = !!situation || factsOf(adviceStatus).hasAdvice;
  if (answer?.source !== 'fallback' || !hasAdvice) return [];
  const hasWaitLine = !!waitSeconds && !answer.isFromFunction;
  return yield* sayAdvice(language, factsOf(adviceStatus).key, situation, hasWaitLine);
}

/** `main`, the advice that follows it, and the other messages of its step. */
function* leadingLines(
  choice: Choice,
  meaning: Meaning,
  issues: LocalizedText[],
  language: Language,
): Task<MessageLine[]> {
  const { step, answer } = choice;
  if (!answer && step.builtIn) {
    const key = yield* translatedKey(language, step.builtIn, step.broader);
    return yield* sayAdvice(language, key, meaning.situation, !!meaning.waitSeconds);
  }
  const lines = answer
    ? yield* linesOfAnswer(answer, issues, language)
    : yield* toLines(step.texts ?? [], language);
  lines.splice(1, 0, ...(yield* adviceAfter(choice, meaning, language)));
  return lines;
}

const needsReference = ({ reply: { status }, isServerFault }: Received): boolean =>
  isErrorStatus(status) ? showsReference(status) : isServerFault;

/** A form may lack a field whose message has no line, and `applyFieldErrors` then needs its label. */
function addFields(message: ErrorMessage, issues: LocalizedText[]): void {
  const { lines } = message;
  const labels: [string, string][] = [];
  for (const { field, text, label } of issues) {
    if (!field) continue;
    message.fields.append(field, text);
    if (label && !lines.some((line) => line.field === field)) labels.push([field, label.text]);
  }
  if (labels.length) message.labels = Object.fromEntries(labels);
}

/**
 * Builds the message around the step that was chosen.
 * @param issues the texts for fields, and those for the failed items of a batch
 */
export function* compose(
  choice: Choice,
  received: Received,
  meaning: Meaning,
  issues: LocalizedText[],
  language: Language,
  situations: Situations | undefined,
): Task<ErrorMessage> {
  const { step, answer } = choice;
  const { kind, reply, body, reference, mayHaveSucceeded } = received;
  const { waitSeconds, retryable, action, field } = meaning;
  const lines = yield* leadingLines(choice, meaning, issues, language);
  const main = lines[0] as MessageLine;
  const unlabelled = answer?.text ?? step.texts?.[0]?.text ?? main.text;
  // Paysera's resolver shows this member exactly as it came, so it gets no capital.
  if (step.name === 'description' && unlabelled === peek(reply.data, 'error_description'))
    main.text = unlabelled;

  if (meaning.situation === 'partly_done') lines.push(...(yield* toLines(issues, language)));
  if (
    waitSeconds &&
    !mayHaveSucceeded &&
    !answer?.isFromFunction &&
    !situations?.namesATime(main.text, waitSeconds)
  )
    lines.push(lineOf(yield* sayWait(language, waitSeconds), 'builtIn', 'wait'));
  if (reference && needsReference(received))
    lines.push(
      yield* sayLine(language, 'error_code', {
        correlationId: isolate(reference, language.locale),
      }),
    );

  const message = messageOf(
    lines.filter((line) => line === lines.find(({ text }) => text === line.text)),
  );
  if (field) {
    main.field = field;
    message.fields.append(field, unlabelled);
  }
  addFields(message, issues);
  return Object.assign(message, {
    kind,
    status: reply.status,
    code: body.code ?? received.userError?.code ?? null,
    waitSeconds,
    reference,
    retryable,
    mayHaveSucceeded,
    action,
    rule: step.name,
    parameters: answer?.parameters ?? [],
  });
}

/** The message, and what each stage gave on the way to it. */
export interface Resolved {
  message: ErrorMessage;
  received: Received;
  meaning: Meaning;
  /** These two are left out for a message that a server forwarded. */
  localized?: LocalizedReply;
  choice?: Choice;
}
