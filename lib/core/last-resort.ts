import { FAILURE_TEXTS } from './localize/failure-texts.js';
import { ErrorMessage } from './message/error-message.js';

/** The message for when resolving itself has failed. */
export function lastResort(): ErrorMessage {
  const message = new ErrorMessage(FAILURE_TEXTS.unknown);
  message.rule = 'builtIn';
  message.action = 'retry';
  return message;
}
