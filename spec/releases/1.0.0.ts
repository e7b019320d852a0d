// A program written against version 1.0.0. It is never edited.
import axios from 'axios';
import {
  createErrorResolver,
  type ErrorKind,
  ErrorMessage,
  ErrorMessageConfig,
  type ErrorMessageJSON,
  ErrorPatternMessageConfig,
  ErrorResponse,
  type ErrorResolver,
  HttpErrorMessageConfig,
  isNetworkError,
  type Locale,
  type MessageKey,
  type ResolveOptions,
  resolveErrorMessage,
  resolveErrorMessageSync,
  type Rule,
  type ServerTextPolicy,
  type Translator,
} from 'error-message-resolver';
import { attachErrorMessages } from 'error-message-resolver/axios';
import { i18nextTranslator } from 'error-message-resolver/i18next';
import { en, lt } from 'error-message-resolver/locales';
import { toNuxtError } from 'error-message-resolver/nuxt';
import * as react from 'error-message-resolver/react';
import * as vue from 'error-message-resolver/vue';
import i18next from 'i18next';
import type { MaybeRefOrGetter } from 'vue';

type Config = ErrorMessageConfig | null;

export const logged: typeof resolveErrorMessage = (
  error: unknown,
  config?: Config,
  options?: ResolveOptions,
) => resolveErrorMessage(error, config, options);
export const loggedSync: typeof resolveErrorMessageSync = (error: unknown, config?: Config) =>
  resolveErrorMessageSync(error, config);
export const inReact: typeof react.useErrorMessage = (error: unknown, config?: Config) =>
  react.useErrorMessage(error, config);
export const inVue: typeof vue.useErrorMessage = (
  error: MaybeRefOrGetter<unknown>,
  config?: vue.ConfigSource,
) => vue.useErrorMessage(error, config);
export const localeOf = (
  ...[, config]: Parameters<typeof resolveErrorMessage>
): Locale | null | undefined => config?.getLocale();

declare const team: ServerTextPolicy;
const http = new HttpErrorMessageConfig('Default.')
  .setServerText((text, response) => typeof team === 'function' && team(text, response))
  .setTooManyRequests((response, wait) => response.getStatus() === 429 && wait?.humanize());
const stored = http.getServerText();
export const isShown: boolean =
  typeof stored === 'function' && stored('Text.', new ErrorResponse());

declare const texts: Record<MessageKey, string>;
const translator: Translator = (key, { count }) => texts[key] + (count ?? '');
export const own: Locale = { code: 'sv', messages: texts };
export const text: string = en.messages.not_found;

const config = new ErrorMessageConfig(http, (error) => isNetworkError(error) && error.message)
  .setLocale(lt)
  .setTranslator(translator)
  .setPatterns(new ErrorPatternMessageConfig().allowOriginal(/^Your basket/))
  .extend(
    ErrorMessageConfig.from({
      translator: i18nextTranslator(i18next),
      http: { status: { 404: 'Gone.' } },
    }),
  );
export const explain: ErrorResolver = createErrorResolver(config, { scopes: ['shop'] });
export const detach: () => void = attachErrorMessages(axios.create(), {
  config,
  onMessage: toNuxtError,
});

export const ICONS: Record<ErrorKind, number> = {
  http: 1,
  network: 2,
  timeout: 3,
  cancelled: 4,
  other: 5,
};
export const RANKS: Record<Rule, number> = {
  cancelled: 1,
  timeout: 2,
  network: 3,
  custom: 4,
  maintenance: 5,
  code: 6,
  pattern: 7,
  rateLimit: 8,
  status: 9,
  validation: 10,
  description: 11,
  knownCode: 12,
  default: 13,
  builtIn: 14,
};

const json: ErrorMessageJSON = {
  main: 'Gone.',
  additional: [],
  kind: 'http',
  status: 404,
  code: null,
  fields: {},
  waitSeconds: null,
  reference: null,
  retryable: false,
  rule: 'status',
  parameters: [],
};
react.applyFieldErrors<'email' | 'root.server'>(
  ErrorMessage.fromJSON(json),
  (name, { message }) => name + message,
  ['email'],
);
