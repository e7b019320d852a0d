import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';
import type { ErrorMessageConfig } from '../../core/config/error-message-config.js';
import type { ResolveOptions } from '../../core/config/options.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import type { ConfigOrOptions } from '../../core/resolution.js';
import { attempt } from '../../core/support/values.js';
import { resolveErrorMessage } from '../../main/resolve-error-message.js';
import { argumentsOf, preview, recheck } from '../two-pass.js';
import { dependenciesOf, useAnswer } from './use-answer.js';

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

/** Declared as a method, for the reason that `resolveErrorMessage` is. */
interface HookSignatures {
  use(error: unknown, config?: ConfigOrOptions, options?: ResolveOptions): ErrorMessage | null;
  use(
    error: unknown,
    config?: ErrorMessageConfig | null,
    options?: ResolveOptions,
  ): ErrorMessage | null;
}

/**
 * The message for an error, or `null` while there is none. The first render has the sync result,
 * on the server too, and a later one has the async result if that differs.
 * @function
 * @example
 * const { error } = useQuery(ordersQuery);
 * const message = useErrorMessage(error);
 */
export const useErrorMessage: HookSignatures['use'] = (
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): ErrorMessage | null => {
  const [active, all] = argumentsOf(config, options, useContext(ConfigContext));
  // A translator or a slot may follow state that React does not know of, such as i18next's language.
  // So each render asks again, for the sync and for the async result.
  const latest = preview(error, active, all);
  const written = attempt(() => JSON.stringify(latest));
  const first = useMemo(() => latest, [...dependenciesOf(error, all), active, written]);
  return useAnswer(error, first, [first], (isRepeat) =>
    (isRepeat ? recheck : resolveErrorMessage)(error, active, all),
  );
};
