import { computed, type ComputedRef, type MaybeRefOrGetter, ref, shallowRef, toValue } from 'vue';
import type { ResolveOptions } from '../../core/config/options.js';
import type { ErrorResolver } from '../../core/create-error-resolver.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import { answerOf, isNoError } from '../answers.js';
import { watchOnceMounted } from './watch-once-mounted.js';

/**
 * Makes a `useErrorMessage(error, options?)` from any resolver, and brings none into the bundle.
 * It gives `null` until the resolver has answered, and asks again when the error or the options change.
 * @example export const useErrorMessage = createErrorMessageHook(createLazyResolver(() => import('./errors.js')));
 */
export function createErrorMessageHook(
  resolver: ErrorResolver,
): (
  error: MaybeRefOrGetter<unknown>,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
) => ComputedRef<ErrorMessage | null> {
  return (error, options) => {
    // The copy reads each option, so that those of a reactive object are followed too.
    const input = computed(() => [toValue(error), { ...toValue(options) }] as const);
    const answered = shallowRef<unknown>();
    const message = ref<ErrorMessage | null>(null);

    watchOnceMounted(
      () => input.value,
      async (asked) => {
        const answer = isNoError(asked[0]) ? null : await answerOf(resolver, ...asked);
        if (asked !== input.value) return;
        answered.value = asked[0];
        message.value = answer;
      },
    );
    return computed(() => (Object.is(answered.value, input.value[0]) ? message.value : null));
  };
}
