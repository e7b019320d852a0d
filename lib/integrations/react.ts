import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { ErrorMessageConfig } from '../config/error-message-config.js';
import type { ConfigOrOptions, ResolveOptions } from '../resolver/options.js';
import type { ErrorMessage } from '../message/error-message.js';
import { resolveErrorMessage } from '../resolver/resolve-error-message.js';
import { ask, runSync } from '../support/task.js';
import { attempt } from '../support/values.js';
import { argumentsOf, isSameMessage, preview } from './two-pass.js';

export { applyFieldErrors, type SetFieldError } from './apply-field-errors.js';

const ConfigContext = /* @__PURE__ */ createContext<ErrorMessageConfig | null>(null);

/** The props of `ErrorMessageProvider`. */
export interface ErrorMessageProviderProps {
  config: ErrorMessageConfig;
  children?: ReactNode;
}

/**
 * Provides the config that `useErrorMessage` uses when it is given none.
 * @example <ErrorMessageProvider config={config}><App /></ErrorMessageProvider>
 */
export function ErrorMessageProvider({
  config,
  children,
}: ErrorMessageProviderProps): ReactElement {
  return createElement(ConfigContext.Provider, { value: config }, children);
}

/** An error made during render is new each time, so its results would cause renders without end. */
const MAX_UNSEEN_RESULTS = 2;

/** An async result, with what it was the result of. */
interface Settled {
  error: unknown;
  first: ErrorMessage;
  full: ErrorMessage;
}

/**
 * The message for an error, or `null` while there is none. The first render has the sync result,
 * on the server too, and a later one has the async result if that differs.
 * @example
 * const { error } = useQuery(ordersQuery);
 * const message = useErrorMessage(error);
 */
export function useErrorMessage(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): ErrorMessage | null;
/** The form with a config. It comes last, as `Parameters` reads the last signature. */
export function useErrorMessage(
  error: unknown,
  config?: ErrorMessageConfig | null,
  options?: ResolveOptions,
): ErrorMessage | null;
export function useErrorMessage(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): ErrorMessage | null {
  const [active, all] = argumentsOf(config, options, useContext(ConfigContext));
  const { locale, fallback, signal, ...plain } = all ?? {};
  // A translator or a slot may follow state that React does not know of, such as i18next's language.
  const latest = preview(error, active, all);
  // Options are mostly written inline, so their contents are compared.
  const written = attempt(() =>
    JSON.stringify([latest, !!error && runSync(ask(fallback, [error])), plain]),
  );
  const first = useMemo(() => latest, [error, active, locale, signal, written]);
  const [settled, setSettled] = useState<Settled>();
  const isSettled =
    !!settled && Object.is(settled.error, error) && isSameMessage(settled.first, first);
  const shown = isSettled ? settled.full : first;
  const unseen = useRef(0);

  useEffect(() => {
    if (isSettled) unseen.current = 0;
  }, [isSettled, settled]);

  useEffect(() => {
    if (!first) return;
    let isCurrent = true;
    void resolveErrorMessage(error, active, all).then((full) => {
      if (!isCurrent || isSameMessage(shown, full)) return;
      if (unseen.current++ < MAX_UNSEEN_RESULTS) setSettled({ error, first, full });
      else unseen.current = 0;
    });
    return () => {
      isCurrent = false;
    };
  }, [first]);

  return shown;
}
