// Each part has a file of its own, so that any bundler leaves the resolver out where it is not used.
export { applyFieldErrors, type SetFieldError } from './apply-field-errors.js';
export { createErrorMessageHook } from './vue/create-error-message-hook.js';
export { type ConfigSource, errorMessagePlugin, useErrorMessage } from './vue/use-error-message.js';
