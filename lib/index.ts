export * from './core/index.js';
export { applyFieldErrors, type SetFieldError } from './integrations/apply-field-errors.js';
export {
  createErrorNotifier,
  type ErrorNotifier,
  type MessageListener,
  type NotifierSettings,
  type NotifyOptions,
} from './integrations/notifier.js';

// These replace the core's exports of the same names, and use every plugin. They are left out of
// the declarations, so that both entries have the very same types.

/** @internal */
export { createErrorResolver } from './main/create-error-resolver.js';
/** @internal */
export { ErrorMessageConfig } from './main/error-message-config.js';
/** @internal */
export { isCancelledError, isHttpError, isNetworkError, isTimeoutError } from './main/guards.js';
/** @internal */
export { resolveErrorMessage, resolveErrorMessageSync } from './main/resolve-error-message.js';
