import {
  computed,
  type ComputedRef,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  onMounted,
  type Plugin,
  ref,
  toValue,
  watch,
} from 'vue';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ResolveOptions } from '../resolver/options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolveErrorMessage } from '../resolver/resolve-error-message.js';
import { isSameMessage, preview } from './two-pass.js';

export { applyFieldErrors, type SetFieldError } from './apply-field-errors.js';

/** A config, or a ref or getter of one. */
export type ConfigSource = MaybeRefOrGetter<ErrorMessageConfig | null | undefined>;

const CONFIG: InjectionKey<ConfigSource> = Symbol.for('error-message-resolver');

/**
 * Provides the config that `useErrorMessage` uses when it is given none.
 * @example app.use(errorMessagePlugin, config);
 */
export const errorMessagePlugin: Plugin<[config: ConfigSource]> = {
  install(app, config) {
    app.provide(CONFIG, config);
  },
};

/**
 * The message for the current error, or `null` while there is none. It has the sync result at
 * once, on the server too, and then the async one if that differs.
 * @example
 * const { error } = await useFetch('/api/orders');
 * const message = useErrorMessage(error);
 */
export function useErrorMessage(
  error: MaybeRefOrGetter<unknown>,
  config?: ConfigSource,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
): ComputedRef<ErrorMessage | null> {
  const provided = hasInjectionContext() ? inject(CONFIG, null) : null;
  const pass = computed(() => {
    const input = [toValue(error), toValue(config) ?? toValue(provided), toValue(options)] as const;
    // Each input has a ref of its own, so that a late result cannot land on a later error.
    return { input, message: ref(preview(...input)) };
  });

  const start = (): unknown =>
    watch(
      pass,
      async ({ input, message }) => {
        if (!message.value) return;
        const full = await resolveErrorMessage(...input);
        if (!isSameMessage(full, message.value)) message.value = full;
      },
      { immediate: true },
    );
  // An async setup could get the async result before its first render, and then fail to hydrate.
  if (getCurrentInstance()?.isMounted === false) onMounted(start);
  else start();
  return computed(() => pass.value.message.value);
}
