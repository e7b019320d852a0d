// A program written against version 1.1.0. It is never edited.
import {
  type CommonField,
  type ErrorMessageConfig,
  type ErrorResponse,
  type FieldKey,
  HttpErrorMessageConfig,
  type Locale,
  type MessageKey,
  type OptionalKey,
  type ResolveOptions,
  resolveErrorMessage,
  resolveErrorMessageSync,
  type ServerTextPolicy,
  type TextKey,
  type Translator,
} from 'error-message-resolver';
import { type Explanation, explainErrorMessage } from 'error-message-resolver/debug';
import { createLazyResolver } from 'error-message-resolver/lazy';
import { de, en } from 'error-message-resolver/locales';
import * as react from 'error-message-resolver/react';
import * as vue from 'error-message-resolver/vue';

export const message = resolveErrorMessageSync('x', { locale: de, isWrite: true, asBody: true });
export const isUnconfirmed: boolean = message.mayHaveSucceeded;
export const hooks = () => [
  react.useErrorMessage('x', { locale: de }),
  vue.useErrorMessage('x', () => ({ locale: de })),
];
export const logged: typeof resolveErrorMessage = (
  error: unknown,
  config?: ErrorMessageConfig | ResolveOptions | null,
) => resolveErrorMessage(error, config);
export const explain = createLazyResolver(async () => ({ default: async () => message }), {
  locale: de,
});

export const policies: ServerTextPolicy[] = [
  (text, _, isFit) => isFit && !text.startsWith('Debug'),
  (text: string, response: ErrorResponse, isFit: boolean) => isFit || response.getStatus() === 500,
];
new HttpErrorMessageConfig().setServerText((text, response, isFit) =>
  policies.every((policy) => typeof policy === 'function' && policy(text, response, isFit)),
);

// Each of these unions is mapped member by member.
declare const old: Record<MessageKey, string>;
const fields: Record<FieldKey, string> = {
  field_required: '',
  field_email: '',
  field_url: '',
  field_choice: '',
  field_integer: '',
  field_number: '',
  field_date: '',
  field_format: '',
  field_taken: '',
  field_mismatch: '',
  field_invalid: '',
  field_min_length: '',
  field_max_length: '',
  field_length: '',
  field_min: '',
  field_max: '',
  field_above: '',
  field_below: '',
  field_min_items: '',
  field_max_items: '',
  field_length_range: '',
  field_range: '',
};
const optional: Record<OptionalKey, string> = {
  ...fields,
  unconfirmed: '',
  reload: '',
  in_time: '',
};
const texts: Record<keyof Locale['messages'], string> = { ...old, ...optional };
const labels: Record<CommonField, string> = {
  email: '',
  password: '',
  password_confirmation: '',
  current_password: '',
  username: '',
  name: '',
  first_name: '',
  last_name: '',
  phone: '',
  date_of_birth: '',
  age: '',
  company: '',
  website: '',
  address: '',
  street: '',
  city: '',
  postal_code: '',
  country: '',
  card_number: '',
  amount: '',
  price: '',
  quantity: '',
  title: '',
  description: '',
  message: '',
};
export const allLabels: Record<keyof NonNullable<Locale['labels']>, string> = labels;
export const locales: Locale[] = [
  { code: 'sv', messages: texts, labels },
  {
    ...de,
    messages: { ...de.messages, field_required: 'Pflichtfeld.' },
    labels: { ...de.labels, city: 'Stadt' },
  },
];
export const translator: Translator = (key: TextKey, { limit }) =>
  `${texts[key]} ${en.messages[key]} ${limit}`;

export const explanations: Promise<Explanation>[] = [
  explainErrorMessage('x', { locale: de }),
  Promise.resolve({ message, texts: [], steps: [], recogniser: null, shapes: [], problems: [] }),
];

export const called = [resolveErrorMessage.call(null, 'x'), resolveErrorMessage.bind(null)('x')];
