import { ErrorMessage } from '../message/error-message.js';
import { EN_FAILURES } from './english-failures.js';

/** The message for when resolving itself has failed. */
export function lastResort(): ErrorMessage {
  const message = new ErrorMessage(EN_FAILURES.unknown);
  message.rule = 'builtIn';
  message.action = 'retry';
  return message;
}
