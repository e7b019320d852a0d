import type { Action, ErrorMessage } from '../message/error-message.js';
import type { Sentence } from '../read/body/body.js';
import { isRetryable } from '../read/clients/failure.js';
import { statusOfCode } from '../read/clients/status-of-code.js';
import type { Received } from '../read/read.js';
import type { OnLimit } from '../support/limits.js';
import { isAboutInput, isErrorStatus } from '../support/status.js';
import { MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { asObject, attempt, isList, isString } from '../support/values.js';
import { actionFor } from './action.js';
import { findSituation } from './find-situation.js';
import { forwardedMessage } from './forwarded.js';
import { createJudge, type TextPolicy } from './judge-text.js';
import type { Situation } from './situations.js';
import { type Statement, toStatements } from './statements.js';
import { locateFields } from './stock/locate-fields.js';

/** What was received means this, in no language yet. */
export interface Meaning {
  /** The validation messages. */
  issues: Statement[];
  /** What the reply says of the whole request, most specific first. */
  sentences: Statement[];
  /** The messages of Paysera's maintenance reply. */
  maintenance: Statement[];
  situation: Situation | undefined;
  /** The status whose advice fits. A reply with no error status may stand for one. */
  adviceStatus: number | null;
  action: Action | null;
  waitSeconds: number | null;
  retryable: boolean;
  /** A message that was resolved before, and that the reply passes on. */
  forwarded: ErrorMessage | undefined;
}

function maintenanceTexts({ status, data }: Received['reply']): Sentence[] {
  const { error, messages } = asObject(data);
  const isMaintenance = status === 503 && error === 'maintenance' && isList(messages);
  return isMaintenance ? messages.filter(isString).map((text) => ({ text })) : [];
}

function adviceStatusOf(received: Received, hasFields: boolean): number | null {
  const { reply, body, failure } = received;
  if (failure?.advice === 'too_large') return 413;
  if (received.isRateLimited) return 429;
  if (isErrorStatus(reply.status)) return reply.status;
  // A bare "Access denied" is as good as its code.
  const phrase = (body.issues[0] ?? body.sentences[0])?.text.slice(0, MAX_TEXT_LENGTH) ?? '';
  const codes = [...body.codes.map(({ value }) => value), toWords(phrase).replace(/ /g, '_')];
  const ofCodes = codes.map(statusOfCode);
  if (body.isServerFault) return ofCodes.includes(503) ? 503 : 500;
  return ofCodes.find(Boolean) ?? (hasFields ? 422 : reply.status);
}

/** The action where no situation applies. What the reply says may tell more than its status. */
function plainAction(
  { kind, waitSeconds }: Received,
  status: number | null,
  hasFields: boolean,
  hasSentence: boolean,
): Action | null {
  if (waitSeconds) return 'wait';
  const action = actionFor(kind, status);
  const saysWhatToFix =
    action === 'reload' || !isErrorStatus(status)
      ? hasFields || hasSentence
      : status === 401 && hasFields;
  return saysWhatToFix ? 'fix' : action;
}

const isUsed = ({ verdict }: Statement): boolean => verdict.is !== 'hidden' || !!verdict.rule;

/** The second stage: gives each text its verdict, and finds the situation. */
export function interpret(received: Received, onLimit: OnLimit, policy?: TextPolicy): Meaning {
  const { kind, reply, body, isServerFault } = received;
  const { status } = reply;
  const judge = createJudge(received, policy);
  const mayNameFields = isAboutInput(status) || !isErrorStatus(status);
  const located = mayNameFields ? locateFields(body, onLimit) : body.issues;
  const list = { status, isAmongOthers: located.length > 1, isServerFault };
  const issues = toStatements(located, judge, { use: 'entry', ...list });
  const sentences = toStatements(body.sentences, judge, { use: 'sentence', ...list });
  // These are written for users, though they come with a 503.
  const maintenance = toStatements(attempt(() => maintenanceTexts(reply)) ?? [], judge, {
    use: 'entry',
    status,
    isAmongOthers: false,
    isServerFault: false,
  });

  const all = [...issues, ...sentences];
  const found = findSituation(
    received,
    all.map(({ tells }) => tells),
  );
  const hasFields = issues.some((statement) => statement.issue.field && isUsed(statement));
  const adviceStatus = adviceStatusOf(received, hasFields);
  // Waiting does not refill a balance, whatever the rate limit's headers say.
  const isUsedUp = found?.situation === 'quota_used';
  const waitSeconds = isUsedUp ? null : received.waitSeconds;
  return {
    issues,
    sentences,
    maintenance,
    situation: found?.situation,
    adviceStatus,
    action: found?.action ?? plainAction(received, adviceStatus, hasFields, all.some(isUsed)),
    waitSeconds,
    retryable: !isUsedUp && (waitSeconds !== null || isRetryable(kind, status ?? adviceStatus)),
    forwarded: attempt(() => forwardedMessage(received, judge)),
  };
}
