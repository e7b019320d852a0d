export * from './core/index.js';
export { applyFieldErrors, type SetFieldError } from './integrations/apply-field-errors.js';
export {
  createErrorNotifier,
  type ErrorNotifier,
  type MessageListener,
  type NotifierSettings,
  type NotifyOptions,
} from './integrations/notifier.js';
export { anyApi } from './plugins/any-api/index.js';
export { durations } from './plugins/durations.js';
export { filter } from './plugins/filter/index.js';
export { validators } from './plugins/validators/index.js';
