import {
  computed,
  type ComputedRef,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  onMounted,
  onUnmounted,
  type Plugin,
  ref,
  toValue,
  watch,
} from 'vue';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ConfigOrOptions, ResolveOptions } from '../resolver/options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolveErrorMessage } from '../resolver/resolve-error-message.js';
import { argumentsOf, isSameMessage, preview } from './two-pass.js';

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
  config?: MaybeRefOrGetter<ConfigOrOptions | undefined>,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
): ComputedRef<ErrorMessage | null>;
/** The form with a config. It comes last, as `Parameters` reads the last signature. */
export function useErrorMessage(
  error: MaybeRefOrGetter<unknown>,
  config?: MaybeRefOrGetter<ErrorMessageConfig | null | undefined>,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
): ComputedRef<ErrorMessage | null>;
export function useErrorMessage(
  error: MaybeRefOrGetter<unknown>,
  config?: MaybeRefOrGetter<ConfigOrOptions | undefined>,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
): ComputedRef<ErrorMessage | null> {
  const provided = hasInjectionContext() ? inject(CONFIG, null) : null;
  const pass = computed(() => {
    const input = [
      toValue(error),
      ...argumentsOf(toValue(config), toValue(options), toValue(provided)),
    ] as const;
    // Each input has a ref of its own, so that a late result cannot land on a later error.
    return { input, message: ref(preview(...input)) };
  });

  // An async setup could get the async result before its first render, and then fail to hydrate.
  const mayWait = ref(getCurrentInstance()?.isMounted !== false);
  if (!mayWait.value) for (const on of [onMounted, onUnmounted]) on(() => (mayWait.value = true));
  // It starts here and not in a hook, so that it lives as long as the caller's scope, such as a store's.
  watch(
    () => mayWait.value && pass.value,
    async (current) => {
      if (!current || !current.message.value) return;
      const full = await resolveErrorMessage(...current.input);
      if (!isSameMessage(full, current.message.value)) current.message.value = full;
    },
    { immediate: true },
  );
  return computed(() => pass.value.message.value);
}
