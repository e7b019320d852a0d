import {
  computed,
  type ComputedRef,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  type Plugin,
  ref,
  toValue,
} from 'vue';
import type { ErrorMessageConfig } from '../../core/config/error-message-config.js';
import type { ResolveOptions } from '../../core/config/options.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import type { ConfigOrOptions } from '../../core/resolution.js';
import { resolveErrorMessage } from '../../main/resolve-error-message.js';
import { isSameMessage } from '../answers.js';
import { argumentsOf, preview } from '../two-pass.js';
import { watchOnceMounted } from './watch-once-mounted.js';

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

/** Declared as a method, for the reason that `resolveErrorMessage` is. */
interface ComposableSignatures {
  use(
    error: MaybeRefOrGetter<unknown>,
    config?: MaybeRefOrGetter<ConfigOrOptions | undefined>,
    options?: MaybeRefOrGetter<ResolveOptions | undefined>,
  ): ComputedRef<ErrorMessage | null>;
  use(
    error: MaybeRefOrGetter<unknown>,
    config?: MaybeRefOrGetter<ErrorMessageConfig | null | undefined>,
    options?: MaybeRefOrGetter<ResolveOptions | undefined>,
  ): ComputedRef<ErrorMessage | null>;
}

/**
 * The message for the current error, or `null` while there is none. It has the sync result at
 * once, on the server too, and then the async one if that differs.
 * @function
 * @example
 * const { error } = await useFetch('/api/orders');
 * const message = useErrorMessage(error);
 */
export const useErrorMessage: ComposableSignatures['use'] = (
  error: MaybeRefOrGetter<unknown>,
  config?: MaybeRefOrGetter<ConfigOrOptions | undefined>,
  options?: MaybeRefOrGetter<ResolveOptions | undefined>,
): ComputedRef<ErrorMessage | null> => {
  const provided = hasInjectionContext() ? inject(CONFIG, null) : null;
  const pass = computed(() => {
    const input = [
      toValue(error),
      ...argumentsOf(toValue(config), toValue(options), toValue(provided)),
    ] as const;
    // Each input has a ref of its own, so that a late result cannot land on a later error.
    return { input, message: ref(preview(...input)) };
  });

  watchOnceMounted(
    () => pass.value,
    async (current) => {
      if (!current.message.value) return;
      const full = await resolveErrorMessage(...current.input);
      if (!isSameMessage(full, current.message.value)) current.message.value = full;
    },
  );
  return computed(() => pass.value.message.value);
};
