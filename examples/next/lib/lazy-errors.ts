import { createLazyResolver } from 'error-message-resolver/lazy';
import { createErrorMessageHook } from 'error-message-resolver/react';

// Client components import this file and never errors.ts, which keeps the resolver out of the first load.
export const useErrorMessage = createErrorMessageHook(createLazyResolver(() => import('./errors')));
