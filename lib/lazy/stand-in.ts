import { CLIENT_RECOGNISERS } from '../read/clients/client-recognisers.js';
import { isRetryable } from '../read/clients/failure.js';
import { followCauses } from '../read/clients/follow-causes.js';
import { isOffline, mayHaveSucceeded } from '../read/clients/may-have-succeeded.js';
import { classifyBy } from '../read/clients/recogniser.js';
import { moduleThatDidNotLoad } from '../read/clients/module-that-did-not-load.js';
import { keyForStatus } from '../word/key-for-status.js';
import { EN_FAILURES } from '../word/english-failures.js';
import { ErrorMessage } from '../message/error-message.js';
import type { ResolveOptions } from '../options.js';

/** The built-in text for an error's kind or status, for when the resolver cannot be loaded. */
export function standInFor(error: unknown, { locale, isWrite }: ResolveOptions): ErrorMessage {
  // The rules for SDKs would not fit into a first load. A chunk that is gone is a likely error here.
  const failure = followCauses(error, (link) =>
    classifyBy(link, CLIENT_RECOGNISERS, [moduleThatDidNotLoad]),
  );
  const { kind = 'other', status = null } = failure ?? {};
  const isUnanswered = kind !== 'http' && kind !== 'other';
  const plainKey =
    kind === 'network' ? 'network_error' : isUnanswered ? kind : keyForStatus(status);
  const isUnconfirmed = mayHaveSucceeded(error, failure, status, isWrite);
  const key = isUnconfirmed ? 'unconfirmed' : (!isOffline() && failure?.advice) || plainKey;
  const messages = locale?.messages;
  const message = new ErrorMessage(messages?.[key] ?? messages?.[plainKey] ?? EN_FAILURES[key]);
  message.kind = kind;
  message.status = status;
  message.rule = isUnanswered ? kind : 'builtIn';
  message.retryable = isRetryable(kind, status);
  message.mayHaveSucceeded = isUnconfirmed;
  return message;
}
