import { FAILURE_TEXTS } from './localize/failure-texts.js';
import { type ErrorMessage, lineOf, messageOf } from './message/error-message.js';

/** The message for when resolving itself has failed. */
export function lastResort(): ErrorMessage {
  const message = messageOf([lineOf(FAILURE_TEXTS.unknown, 'builtIn', 'unknown')]);
  message.rule = 'builtIn';
  message.action = 'retry';
  return message;
}
