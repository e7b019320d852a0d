// A program written against version 1.2.0. It is never edited.
import axios from 'axios';
import {
  type Action,
  type AnyTextKey,
  applyFieldErrors,
  type BodyReader,
  type CatalogFunction,
  type ClientReader,
  type CompleteCatalog,
  createErrorNotifier,
  createErrorResolver,
  type ErrorCodesOf,
  ErrorMessage,
  ErrorMessageConfig,
  type Gap,
  HttpErrorMessageConfig,
  isNetworkError,
  type Locale,
  resolveErrorMessage,
  type ServerTextPolicy,
  type Translator,
} from 'error-message-resolver';
import { attachErrorMessages } from 'error-message-resolver/axios';
import { checkCatalog, explainErrorMessage } from 'error-message-resolver/debug';
import { i18nextCatalog, i18nextTranslator } from 'error-message-resolver/i18next';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { de } from 'error-message-resolver/locales';
import { zhHant } from 'error-message-resolver/locales/zh-Hant';
import { toNuxtError } from 'error-message-resolver/nuxt';
import * as react from 'error-message-resolver/react';
import * as vue from 'error-message-resolver/vue';
import type { i18n } from 'i18next';

interface Paths {
  '/orders': {
    post: { responses: { 409: { content: { 'application/json': { code: 'sold_out' } } } } };
  };
}
export const catalog = {
  en: { codes: { sold_out: ['Sold out.', 'Try {other}.'] }, labels: { vat_id: 'VAT number' } },
} satisfies CompleteCatalog<ErrorCodesOf<Paths>>;
const lookUp: CatalogFunction = (section, key, params, language) =>
  `${section}.${key} ${params.limit} ${language}`;
const client: ClientReader = (error) => error === 'offline' && { kind: 'network' };
const bodyReader: BodyReader = (data, response) => ({
  code: response.getStatus(),
  message: `${data}`,
});
export const gaps: Gap[] = [];

export const config = ErrorMessageConfig.from({
  language: () => ['de-CH', 'en'],
  locales: [de, zhHant],
  catalog,
  onGap: (gap) => gaps.push(gap),
})
  .extend(new ErrorMessageConfig().setCatalog(lookUp))
  .addClient(client)
  .addBodyReader(bodyReader);

declare const instance: i18n;
config.setCatalog(i18nextCatalog(instance, 'shop')).setTranslator(i18nextTranslator(instance));
export const translator: Translator = (key: AnyTextKey, { label }) => key === 'row' && label;

declare const policy: ServerTextPolicy;
export const http = new HttpErrorMessageConfig().setServerText(policy);
http.setServerText(http.getServerText());
http.setServerText((text, response, ...isFit: boolean[]) => isFit.every(Boolean));

export const resolver = createErrorResolver(config, { language: 'de' });
export const lazy = createLazyResolver(async () => ({ default: resolver }));
export const notify = createErrorNotifier(lazy, ({ main }) => main, { dedupeMs: 1 });
export const pending = [
  notify('x', { silent: true }),
  resolveErrorMessage('x', { language: 'de' }),
];
export const hooks = [
  react.createErrorMessageHook(lazy),
  vue.createErrorMessageHook(lazy),
] as const;
export const detach = attachErrorMessages(axios.create(), { config, onMessage: () => {} });
export const quiet = axios.get('/', { errorMessage: { silent: true, config } });

export const message = ErrorMessage.fromJSON({ main: 'No.' });
export const page = toNuxtError(message);
export const failureOf = (error: unknown) => (isNetworkError(error) ? error : null);
applyFieldErrors(message, (name: 'email', { type }) => [name, type], ['email']);

export const problems = checkCatalog(catalog, ['sold_out']);
export const situation = explainErrorMessage('x', config).then((found) => found.situation);

// Each of these unions is mapped member by member.
export const BUTTONS: Record<Action, number> = {
  retry: 0,
  wait: 1,
  signIn: 2,
  pay: 3,
  contact: 4,
  reload: 5,
  fix: 6,
  check: 7,
};
export const GAPS: Record<Gap['type'], number> = {
  unknownError: 0,
  hiddenText: 1,
  unmappedCode: 2,
  missingTranslation: 3,
  missingParam: 4,
};

export const swiss: Locale = {
  ...de,
  code: 'de-CH',
  messages: { ...de.messages, partly_done: 'Teils erledigt.', field_phone: 'Natel?' },
  labels: { ...de.labels, size: 'Grösse' },
};
export const texts: Readonly<Record<string, string | undefined>> = de.messages;
export const labels: Readonly<Record<string, string | undefined>> = de.labels ?? {};
export const allTexts: string[] = Object.values(de.messages);
