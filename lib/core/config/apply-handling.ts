import type { Answer } from '../choose/steps.js';
import type { Meaning } from '../interpret/interpret.js';
import { FAILURE_TEXTS } from '../localize/failure-texts.js';
import type { Action, ErrorMessage } from '../message/error-message.js';
import type { RuleKey, Situation } from '../message/text-keys.js';
import type { Code } from '../read/body.js';
import type { Received } from '../read/read.js';
import {
  actionFor,
  factsOf,
  isRetryable,
  SITUATION_ACTIONS,
  statusKeys,
  statusWithText,
} from '../status.js';
import { isString, ownValue, peek, type UnknownObject } from '../support/values.js';
import type { Handling, HandlingEntry } from './handling.js';

/** The app's `handling`, applied to one error. */
export interface Handled {
  /** The codes that the app may have a text for, the most specific first. */
  codes: Code[];
  meaning: Meaning;
  /** Sets the members that depend on which step gave `main`. */
  finish(message: ErrorMessage, answer: Answer | undefined): void;
}

/** The `code` and then the `name` of an error that is not a failed request. */
function codesOfThrown(error: unknown): Code[] {
  // A DOMException's number would be taken for one of the API's own codes.
  const code = peek(error, Symbol.toStringTag) !== 'DOMException' && peek(error, 'code');
  return [code, peek(error, 'name')]
    .filter(isCodeValue)
    .map((value) => ({ value: `${value}`, holder: error as UnknownObject }));
}

const isCodeValue = (value: unknown): value is string | number =>
  isString(value) || typeof value === 'number';

function codesOf({ kind, reply, body, userError }: Received, error: unknown): Code[] {
  if (userError) return userError.code ? [{ value: userError.code, holder: userError.params }] : [];
  if (kind === 'other') return codesOfThrown(error);
  // `data.error` comes first, even if it is a number or a word that would not count as a code elsewhere.
  const named = peek(reply.data, 'error');
  if (!isCodeValue(named)) return body.codes;
  const value = `${named}`;
  return [body.codes.find((code) => code.value === value) ?? { value }, ...body.codes];
}

/** An entry with what its built-in text brings: the action of the situation or the status that has it. */
function withImplied(entry: HandlingEntry = {}, meaning: Meaning): HandlingEntry {
  const { means } = entry;
  if (!means) return entry;
  const status = statusWithText(means);
  const kind = means === 'network_error' ? 'network' : means === 'cancelled' ? means : 'http';
  const isAboutAField = !status && !(means in FAILURE_TEXTS);
  return {
    action:
      ownValue<Action>(SITUATION_ACTIONS, means) ??
      (isAboutAField ? 'fix' : actionFor(kind, status)),
    retryable:
      means !== 'quota_used' && (isRetryable(kind, status) || meaning.waitSeconds !== null),
    ...entry,
  };
}

export function applyHandling(
  handling: Handling | undefined,
  received: Received,
  found: Meaning,
  error: unknown,
): Handled {
  const codes = codesOf(received, error);
  const entryFor = (code: string): HandlingEntry | undefined => ownValue(handling?.codes, code);
  const code = codes.find(({ value }) => entryFor(value));
  const ofCode = code && entryFor(code.value);
  const [exact, ofClass] = statusKeys(received.reply.status).map((key) =>
    ownValue<HandlingEntry | undefined>(handling?.status, key),
  );
  // A later entry wins, member by member.
  const entry: HandlingEntry = {};
  for (const one of [ofClass, exact, ofCode]) Object.assign(entry, withImplied(one, found));

  const { action = found.action, retryable = found.retryable, field = found.field, means } = entry;
  const meaning = { ...found, action, retryable, field };
  // The text for a field error's code is that field's, and not the whole request's.
  meaning.issues = found.issues.map((text) => {
    const key =
      text.issue.field && text.issue.codes?.map((value) => entryFor(value)?.means).find(Boolean);
    return key
      ? {
          issue: text.issue,
          verdict: { is: 'hidden', reason: 'handling', rule: { key: key as RuleKey } },
        }
      : text;
  });
  if (means && !(code?.isOfField && ofCode?.means) && !received.mayHaveSucceeded) {
    meaning.situation = means in SITUATION_ACTIONS ? (means as Situation) : undefined;
    // A situation has its own text. The status's is for a locale that lacks it.
    meaning.meant = meaning.situation ? factsOf(found.adviceStatus).key : means;
    if (means === 'quota_used') meaning.waitSeconds = null;
  }

  function finish(message: ErrorMessage, answer: Answer | undefined): void {
    if (received.kind === 'other' && !received.userError) {
      message.code = (answer?.code ?? code)?.value ?? null;
      if (answer?.code) message.action = entry.action ?? null;
    }
    if (answer?.action !== undefined) message.action = answer.action;
    message.mayHaveSucceeded = meaning.situation === 'unconfirmed';
    // Nothing may hide or contradict the warning of an unconfirmed write.
    if (message.mayHaveSucceeded) message.action = 'check';
    else message.silent = !!entry.silent;
  }
  return { codes, meaning, finish };
}
