import type { CompiledCase } from '../choose/match-patterns.js';
import type { Locale, Translator } from '../localize/locale.js';
import type { ErrorMessage } from '../message/error-message.js';
import type { Parts, Plugin } from '../plugin.js';
import type { ResolverProblem } from '../support/problems.js';
import type { BodyReader, ClientReader } from './app-readers.js';
import type { Catalog } from './catalog/catalog.js';
import type { ErrorResponse } from './error-response.js';
import type { GapListener } from './gaps.js';
import type { Handling } from './handling.js';
import type { LanguageTags } from './language/tags.js';
import type { HttpMessageSlot, OtherMessageSlot } from './slot.js';

/** Hears of a failed slot, a passed limit or a wrong option. */
export type ProblemListener = (problem: ResolverProblem) => unknown;

/** Hears of each message, with what was thrown. A message that is resolved again is not heard twice. */
export type ResolveListener = (message: ErrorMessage, error: unknown) => unknown;

/**
 * Which server texts are shown: those fit for an end user, none, or those a predicate accepts.
 * `isFit` is the built-in verdict.
 * @example (text, response, isFit) => isFit || text.startsWith('Coupon ')
 */
export type ServerTextPolicy = 'safe' | 'never' | ServerTextPredicate;

/** `isFit` is always given. As a rest, it lets an app call a predicate with two arguments too. */
type ServerTextPredicate = (
  text: string,
  errorResponse: ErrorResponse,
  ...isFit: boolean[]
) => boolean;

/** The user's language, or a function that gives it and is asked for each error. */
export type LanguageSource = LanguageTags | (() => LanguageTags | null | undefined);

/** Labels by field path. `items.*.qty`, `items.qty` and `qty` each cover `items.0.qty`. */
export type FieldLabels = Readonly<Record<string, string>>;

/** The settings of an `ErrorMessageConfig` that hold no other config. */
export interface TopValues {
  default: OtherMessageSlot;
  custom: OtherMessageSlot;
  locale: Locale;
  locales: readonly Locale[];
  language: LanguageSource;
  catalog: Catalog;
  handling: Handling;
  translator: Translator;
  onGap: GapListener;
  onError: ProblemListener;
  onResolve: ResolveListener;
  clients: readonly ClientReader[];
  bodyReaders: readonly BodyReader[];
  plugins: readonly Plugin[];
}

/** The settings of an `HttpErrorMessageConfig` that hold no other config. */
export interface HttpValues {
  default: HttpMessageSlot;
  network: HttpMessageSlot;
  timeout: HttpMessageSlot;
  cancelled: HttpMessageSlot;
  custom: HttpMessageSlot;
  tooManyRequests: HttpMessageSlot;
  serverText: ServerTextPolicy;
  fieldLabels: FieldLabels;
  referenceHeaders: readonly string[];
}

/** Who is told of a resolution. */
export type Listeners = Partial<Pick<TopValues, 'onError' | 'onResolve' | 'onGap'>>;

type SlotMap = Readonly<Record<string, unknown>> | null | undefined;

/** The settings in which an override may have a text that its base has in another one. */
export interface Override extends Partial<
  Pick<TopValues & HttpValues, 'catalog' | 'translator' | 'fieldLabels'>
> {
  errorData: SlotMap;
}

/** A whole config, as the builder classes hand it over. */
export interface Settings {
  top: Partial<TopValues>;
  overrides: Override[];
  parts: Parts;
  http: Partial<HttpValues>;
  status: SlotMap;
  errorData: SlotMap;
  cases: CompiledCase[];
}
