// Compiled as ESM and as CommonJS, with the declarations themselves checked.
import axios from 'axios';
import {
  ErrorMessageConfig,
  ErrorResponse,
  isHttpError,
  isNetworkError,
  type Locale,
  type MessageKey,
  resolveErrorMessage,
  resolveErrorMessageSync,
  type TextKey,
} from 'error-message-resolver';
import { attachErrorMessages, type AxiosErrorWithMessage } from 'error-message-resolver/axios';
import { explainErrorMessage } from 'error-message-resolver/debug';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { i18nextTranslator } from 'error-message-resolver/i18next';
import { lt } from 'error-message-resolver/locales';
import { toNuxtError } from 'error-message-resolver/nuxt';
import * as react from 'error-message-resolver/react';
import * as vue from 'error-message-resolver/vue';
import { createInstance } from 'i18next';

const config = new ErrorMessageConfig()
  .setLocale(lt)
  .setTranslator(i18nextTranslator(createInstance()));
attachErrorMessages(axios.create(), { config });
void axios.get('/', { errorMessage: { config, silent: true } });

// A translator and a locale that know only the keys that every locale has.
declare const texts: Record<MessageKey, string>;
export const older: Locale = { code: 'sv', messages: texts };
config.setTranslator((key) => texts[key]).setTranslator((key: MessageKey) => texts[key]);
config.setTranslator((key: TextKey, { limit }) => key === 'field_min' && `${limit}+`);
config
  .getHttpMessageConfig()
  .setServerText((text) => !text)
  .setServerText((_, __, isFit) => isFit);
const policy = config.getHttpMessageConfig().getServerText();
if (typeof policy === 'function') policy('A text', new ErrorResponse());
void explainErrorMessage(null, { locale: lt });
void createLazyResolver(async () => ({ default: async () => resolveErrorMessageSync(null) }));

export function keepsItsTypeWhereAGuardSaysNo(error: Error): string | number | undefined {
  if (!isHttpError(error)) return error.message;
  return isNetworkError(error) ? error.code : error.response?.status;
}

export function use(error: unknown): (string | number | undefined)[] {
  // @ts-expect-error main is a string, so the types did not fall back to any
  resolveErrorMessageSync(error).main.toFixed();
  return [
    isHttpError(error) ? error.response?.status : undefined,
    (error as AxiosErrorWithMessage).errorMessage?.main,
    toNuxtError(resolveErrorMessageSync(error, config)).statusCode,
    react.useErrorMessage(error, config)?.main,
    vue.useErrorMessage(() => error, config).value?.main,
  ];
}

// An app's wrapper may take its config's type from the function that it wraps.
export const localeOf = (
  given:
    | Parameters<typeof resolveErrorMessage>[1]
    | Parameters<typeof resolveErrorMessageSync>[1]
    | Parameters<typeof react.useErrorMessage>[1],
) => given?.getLocale();
