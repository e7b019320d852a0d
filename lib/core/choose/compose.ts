import type { Meaning } from '../interpret/interpret.js';
import type { Situations } from '../interpret/verdict.js';
import { sayAdvice, sayWait, translatedKey } from '../localize/advice.js';
import { isolate, type Language, say } from '../localize/language.js';
import { toLines } from '../localize/lines.js';
import type { LocalizedText } from '../localize/localize-text.js';
import type { LocalizedReply } from '../localize/localize.js';
import { ErrorMessage } from '../message/error-message.js';
import { withLabels } from '../message/field-labels.js';
import type { Received } from '../read/read.js';
import { factsOf, isErrorStatus } from '../status.js';
import type { Task } from '../support/task.js';
import { peek } from '../support/values.js';
import type { Answer, Choice } from './choose.js';

/** If `main` is the app's text for one field's code, the other field errors follow it. */
function* linesOfAnswer(
  answer: Answer,
  issues: LocalizedText[],
  language: Language,
): Task<string[]> {
  const { source, text, more = [], code } = answer;
  const ofField = code?.isOfField && issues.find(({ issue }) => issue?.codes?.includes(code.value));
  if (!ofField) return [text, ...more];
  const unlabelled = (line: string): LocalizedText => ({ field: '', text: line, from: 'catalog' });
  const first = source === 'catalog' ? { ...ofField, text } : unlabelled(text);
  const others = issues.filter((other) => other !== ofField);
  return yield* toLines([first, ...more.map(unlabelled), ...others], language);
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
): Task<string[]> {
  const { step, answer } = choice;
  if (!answer && step.builtIn) {
    const key = yield* translatedKey(language, step.builtIn, step.broader);
    return yield* sayAdvice(language, key, meaning.situation, !!meaning.waitSeconds);
  }
  const [main = '', ...others] = answer
    ? yield* linesOfAnswer(answer, issues, language)
    : yield* toLines(step.texts ?? [], language);
  return [main, ...(yield* adviceAfter(choice, meaning, language)), ...others];
}

const needsReference = ({ reply: { status }, isServerFault }: Received): boolean =>
  isErrorStatus(status) ? !!factsOf(status).showsReference : isServerFault;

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
  const { waitSeconds, retryable, action } = meaning;
  const [first = '', ...additional] = yield* leadingLines(choice, meaning, issues, language);
  // Paysera's resolver shows this member exactly as it came, so it gets no capital.
  const verbatim = step.name === 'description' && step.texts?.[0]?.text;
  const main = verbatim && verbatim === peek(reply.data, 'error_description') ? verbatim : first;

  if (meaning.situation === 'partly_done') additional.push(...(yield* toLines(issues, language)));
  if (
    waitSeconds &&
    !mayHaveSucceeded &&
    !answer?.isFromFunction &&
    !situations?.namesATime(main)
  ) {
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

/** The message, and what each stage gave on the way to it. */
export interface Resolved {
  message: ErrorMessage;
  received: Received;
  meaning: Meaning;
  /** These two are left out for a message that a server forwarded. */
  localized?: LocalizedReply;
  choice?: Choice;
}
