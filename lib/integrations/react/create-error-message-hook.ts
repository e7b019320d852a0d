import type { ResolveOptions } from '../../core/config/options.js';
import type { ErrorResolver } from '../../core/create-error-resolver.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import { answerOf } from '../answers.js';
import { dependenciesOf, useAnswer } from './use-answer.js';

/**
 * Makes a `useErrorMessage(error, options?)` from any resolver, and brings none into the bundle.
 * It gives `null` until the resolver has answered, and asks again when the error or the options change.
 * @example export const useErrorMessage = createErrorMessageHook(createLazyResolver(() => import('./errors.js')));
 */
export function createErrorMessageHook(
  resolver: ErrorResolver,
): (error: unknown, options?: ResolveOptions) => ErrorMessage | null {
  return function useErrorMessage(error, options) {
    // To ask on each render would tell the config's listeners each time.
    return useAnswer(error, null, dependenciesOf(error, options), (isRepeat) =>
      isRepeat ? undefined : answerOf(resolver, error, options),
    );
  };
}
