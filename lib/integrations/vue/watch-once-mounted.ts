import { getCurrentInstance, onMounted, onUnmounted, ref, watch } from 'vue';

/**
 * Watches a source, in a component only from when it is mounted. An async setup could otherwise get
 * an async result before its first render, and then fail to hydrate.
 */
export function watchOnceMounted<Value extends object>(
  source: () => Value,
  onValue: (value: Value) => Promise<void>,
): void {
  const mayWait = ref(getCurrentInstance()?.isMounted !== false);
  if (!mayWait.value) for (const on of [onMounted, onUnmounted]) on(() => (mayWait.value = true));
  // It starts here and not in a hook, so that it lives as long as the caller's scope, such as a store's.
  watch(
    () => mayWait.value && source(),
    (value) => value && onValue(value),
    { immediate: true },
  );
}
