export { createLazyResolver, type LazySettings } from './create-lazy-resolver.js';
export {
  createErrorNotifier,
  type ErrorNotifier,
  type MessageListener,
  type NotifierSettings,
  type NotifyOptions,
} from '../integrations/notifier.js';

export { UserError, type UserErrorOptions } from '../core/message/user-error.js';
