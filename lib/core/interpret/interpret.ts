import { type Action, type ErrorMessage, revive } from '../message/error-message.js';
import type { BuiltInKey, Situation } from '../message/text-keys.js';
import type { Sentence } from '../read/body.js';
import { isH3Error } from '../read/clients.js';
import { situationOfFailure } from '../read/may-have-succeeded.js';
import type { Received } from '../read/read.js';
import { actionFor, factsOf, isErrorStatus, isRetryable, SITUATION_ACTIONS } from '../status.js';
import type { OnLimit } from '../support/limits.js';
import { asObject, attempt, isList, isString, memoize } from '../support/values.js';
import { createJudge, type TextPolicy } from './judge-text.js';
import type { TextFilter } from './plain-filter.js';
import {
  type DefaultsReader,
  type JudgedText,
  type Situations,
  type TextList,
  toJudgedText,
} from './verdict.js';

/** The parts that this stage works with. */
export interface InterpretParts {
  filter: TextFilter;
  situations?: Situations;
  writer: { withoutPath?: (text: string, field: string) => string };
  /** Each error gets a new reader, which remembers the texts that it has matched. */
  createDefaultsReader?: (filter: TextFilter) => DefaultsReader;
}

/** What the error means, before it is put into a language. */
export interface Meaning {
  /** The validation messages. */
  issues: JudgedText[];
  /** What the reply says of the whole request, most specific first. */
  sentences: JudgedText[];
  /** The messages of Paysera's maintenance reply. */
  maintenance: JudgedText[];
  situation: Situation | undefined;
  /** The status whose advice fits. A reply with no error status may stand for one. */
  adviceStatus: number | null;
  action: Action | null;
  waitSeconds: number | null;
  retryable: boolean;
  /** The built-in text that the app's `handling` puts in the place of the server's. */
  meant?: BuiltInKey;
  /** The field that the app says `main` is about. */
  field: string | undefined;
  /** A message that was resolved before, and that the reply passes on. */
  forwarded: ErrorMessage | undefined;
}

function maintenanceTexts({ status, data }: Received['reply']): Sentence[] {
  const { error, messages } = asObject(data);
  const isMaintenance = status === 503 && error === 'maintenance' && isList(messages);
  return isMaintenance ? messages.filter(isString).map((text) => ({ text })) : [];
}

function adviceStatusOf(
  received: Received,
  hasFields: boolean,
  situations: Situations | undefined,
): number | null {
  const { reply, body, isRateLimited } = received;
  if (isRateLimited) return 429;
  const ofCodes = situations?.statusOf(received);
  if (ofCodes) return ofCodes;
  if (isErrorStatus(reply.status)) return reply.status;
  if (body.isServerFault) return 500;
  return hasFields ? 422 : reply.status;
}

/** The action if no situation applies. What the reply says may tell more than its status. */
function plainAction(
  { kind, waitSeconds, userError }: Received,
  status: number | null,
  hasFields: boolean,
  hasSentence: boolean,
): Action | null {
  if (userError) return userError.action;
  if (waitSeconds) return 'wait';
  const action = actionFor(kind, status);
  const saysWhatToFix =
    action === 'reload' || !isErrorStatus(status)
      ? hasFields || hasSentence
      : status === 401 && hasFields;
  return saysWhatToFix ? 'fix' : action;
}

/** The message that `toNuxtError` put into the body. `check` is for one that came from a server. */
function forwardedMessage(
  { failure, body }: Received,
  check: (message: ErrorMessage) => ErrorMessage | undefined,
): ErrorMessage | undefined {
  const message = revive(body.resolved);
  // The app's own `createError` has no response, and has the text as its message.
  const isOwn = failure && isH3Error(failure) && failure.error.message === message?.main;
  return message && (isOwn ? message : check(message));
}

const isUsed = ({ verdict }: JudgedText): boolean => verdict.is !== 'hidden' || !!verdict.rule;

/** The second stage: gives each text its verdict, and finds the situation and the action. */
export function interpret(
  received: Received,
  parts: InterpretParts,
  onLimit: OnLimit,
  policy?: TextPolicy,
): Meaning {
  const { kind, failure, reply, body, isServerFault } = received;
  const { status } = reply;
  const { situations } = parts;
  const filter = { ...parts.filter, tidy: memoize(parts.filter.tidy) };
  const isSaidBetter = (text: string, field: string): unknown =>
    situations?.isSaidBetter(text, field, received);
  const judge = createJudge(status, filter, isSaidBetter, parts.writer.withoutPath, policy);
  const defaults = parts.createDefaultsReader?.(filter);

  const located = defaults?.locateFields(body, status, onLimit) ?? body.issues;
  const isAmongOthers = located.length > 1;
  const list: TextList = {
    use: 'entry',
    received,
    isAmongOthers,
    isServerFault,
    judge,
    defaults,
  };
  const toJudged = situations?.toJudgedText ?? toJudgedText;
  const issues = located.map((issue) => toJudged(issue, list));
  const sentences = body.sentences.map((text) =>
    toJudged({ field: '', ...text }, { ...list, use: 'sentence' }),
  );
  // These are written for users, though they come with a 503.
  const maintenance = (attempt(() => maintenanceTexts(reply)) ?? []).map((text) =>
    toJudged({ field: '', ...text }, { ...list, isAmongOthers: false, isServerFault: false }),
  );

  const all = [...issues, ...sentences];
  const situation =
    situationOfFailure(failure, received.mayHaveSucceeded) ??
    situations?.find(
      received,
      all.flatMap(({ matched }) => matched ?? []),
    ) ??
    factsOf(status).situation;
  const hasFields = issues.some((text) => text.issue.field && isUsed(text));
  const adviceStatus = adviceStatusOf(received, hasFields, situations);
  // Waiting does not refill a balance, whatever the rate limit's headers say.
  const isUsedUp = situation === 'quota_used';
  const waitSeconds = isUsedUp ? null : received.waitSeconds;
  // AWS throttles with a 400, so on that status the code decides whether a retry can help.
  const retryStatus = status && status !== 400 ? status : adviceStatus;
  return {
    issues,
    sentences,
    maintenance,
    situation,
    adviceStatus,
    action: situation
      ? SITUATION_ACTIONS[situation]
      : plainAction(received, adviceStatus, hasFields, all.some(isUsed)),
    waitSeconds,
    retryable: !isUsedUp && (waitSeconds !== null || isRetryable(kind, retryStatus)),
    field: received.userError?.field,
    forwarded: attempt(() =>
      forwardedMessage(received, (message) => situations?.checkForwarded(message, judge, filter)),
    ),
  };
}
