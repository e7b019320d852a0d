import { actionFor } from '../interpret/action.js';
import { type Action, ErrorMessage } from '../message/error-message.js';
import type { ResolveOptions } from '../options.js';
import { COMMON_RECOGNISERS, GENERAL_RECOGNISERS } from '../read/clients/client-recognisers.js';
import { isRetryable } from '../read/clients/failure.js';
import { followCauses } from '../read/clients/follow-causes.js';
import { isOffline, kindOf, mayHaveSucceeded } from '../read/clients/may-have-succeeded.js';
import { moduleThatDidNotLoad } from '../read/clients/module-that-did-not-load.js';
import { classifyBy } from '../read/clients/recogniser.js';
import { peek } from '../support/values.js';
import { EN_FAILURES } from '../word/english-failures.js';
import { keyForStatus } from '../word/key-for-status.js';

/** The situations that a status tells by itself. A batch borrows the text that says to check. */
const SITUATION_BY_STATUS: Record<string, 'unconfirmed' | 'reload' | 'storage_full'> = {
  207: 'unconfirmed',
  419: 'reload',
  507: 'storage_full',
};

/** These tell more than the kind and the status do. */
const ACTION_BY_KEY: Record<string, Action> = {
  unconfirmed: 'check',
  reload: 'reload',
};

/** The built-in text for an error's kind or status, for when the resolver cannot be loaded. */
export function standInFor(error: unknown, options: ResolveOptions): ErrorMessage {
  // The recognisers for SDKs and batches would not fit into a first load. A chunk that is gone is a likely error here.
  const failure =
    followCauses(error, (link) =>
      classifyBy(link, [...COMMON_RECOGNISERS, ...GENERAL_RECOGNISERS], [moduleThatDidNotLoad]),
    ) ?? null;
  const kind = kindOf(failure, options.signal);
  const status = failure?.status ?? null;
  const isUnanswered = kind !== 'http' && kind !== 'other';
  const plainKey =
    kind === 'network' ? 'network_error' : isUnanswered ? kind : keyForStatus(status);
  // No body is read here, so a success that was thrown may be any outcome.
  const circumstances = { signal: options.signal, isUnreadable: !!status };
  // An SDK's error is not recognised here, but a gateway's status on it must still warn.
  const anyStatus = status ?? (Number(peek(error, 'status')) || null);
  const isUnconfirmed = mayHaveSucceeded(error, failure, anyStatus, options.isWrite, circumstances);
  // Reloading while offline would lose the page.
  const advice = !isOffline() && failure?.advice;
  const key = isUnconfirmed
    ? 'unconfirmed'
    : advice || SITUATION_BY_STATUS[`${status}`] || plainKey;

  // An app's own locale may be older than a key. Its text beats English, but a warning must be read.
  const texts: Partial<Record<string, string>> | undefined = options.locale?.messages;
  const text = texts?.[key] ?? EN_FAILURES[key];
  const main = texts?.[key] ?? texts?.[plainKey] ?? text;
  const message = new ErrorMessage(main, isUnconfirmed && main !== text ? [text] : []);
  message.kind = kind;
  message.status = status;
  message.retryable = isRetryable(kind, status);
  message.mayHaveSucceeded = isUnconfirmed;
  message.action = ACTION_BY_KEY[key] ?? actionFor(kind, status);
  message.rule = isUnanswered ? kind : 'builtIn';
  return message;
}
