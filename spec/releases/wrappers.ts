// A team's package that wraps this one, in ways that every later version must allow.
import {
  type ErrorResponse,
  HttpErrorMessageConfig,
  type Locale,
  resolveErrorMessage,
} from 'error-message-resolver';
import type { AttachOptions } from 'error-message-resolver/axios';
import { de } from 'error-message-resolver/locales';

export const explain = resolveErrorMessage;
export const quick = (options: AttachOptions) => ({ ...options, dedupeMs: 1 });

export const swiss = {
  ...de,
  code: 'de-CH',
  messages: { ...de.messages, gone: 'Weg.' },
  labels: { ...de.labels, city: 'Stadt' },
};
export const locales: Locale[] = [swiss];

declare function inner(text: string, response: ErrorResponse, isFit: boolean): boolean;
new HttpErrorMessageConfig().setServerText((...all) => inner(...all));
HttpErrorMessageConfig.from({ serverText: (...all) => inner(...all) });

type Messages = Locale['messages'];
type Labels = NonNullable<Locale['labels']>;
export interface OurMessages extends Messages {
  greeting: string;
}
export interface OurLabels extends Labels {
  vat_id: string;
}
declare const ours: { messages: OurMessages; labels: OurLabels };
export const own: Locale = { code: 'sv', ...ours };
export const later = [de.messages.partly_done, de.labels?.size];

// @ts-expect-error A key that no locale has is a mistake.
export const mistyped: Locale = { ...de, messages: { ...de.messages, party_done: '' } };
