export {
  isCancelledError,
  isHttpError,
  isNetworkError,
  isTimeoutError,
  type RequestFailure,
} from './guards.js';
export type { ErrorCodesOf } from './config/error-codes.js';
export type { ConfigData } from './config/base-config.js';
export { ErrorMessageConfig } from './config/error-message-config.js';
export {
  ErrorPatternMessageConfig,
  type OriginalCondition,
} from './config/error-pattern-message-config.js';
export { ErrorResponse } from './config/error-response.js';
export {
  type CompleteMessageMap,
  ErrorDataMessageConfig,
  ErrorStatusMessageConfig,
  type MessageMap,
  type StatusKey,
} from './config/message-maps.js';
export type { BodyReader, BodyReading, ClientReader, ClientReading } from './config/app-readers.js';
export { type HttpConfigData, HttpErrorMessageConfig } from './config/http-error-message-config.js';
export type { ResolveOptions } from './config/options.js';
export type { ConfigOrOptions } from './resolution.js';
export type { HeaderMap } from './read/headers.js';
export type { CaptureParser, Parser, PatternCase } from './config/pattern-case.js';
export type { ResolverProblem } from './support/problems.js';
export type {
  HttpMessageSlot,
  MessageSlot,
  OtherMessageSlot,
  SlotAnswer,
  SlotContext,
} from './config/slot.js';
export type {
  FieldLabels,
  LanguageSource,
  ProblemListener,
  ResolveListener,
  ServerTextPolicy,
} from './config/settings.js';
export type { LaterLabels, LaterTexts } from './localize/later-keys.js';
export type { Locale, MessageParams, PluralRange, Translator } from './localize/locale.js';
export type { CommonField } from './support/common-fields.js';
export type {
  AnyTextKey,
  FieldKey,
  MessageKey,
  OptionalKey,
  TextKey,
} from './message/text-keys.js';
export {
  type Action,
  type ErrorKind,
  ErrorMessage,
  type ErrorMessageJSON,
  type FailureKind,
  type MessageLine,
  type Rule,
} from './message/error-message.js';
export { FieldErrors } from './message/field-errors.js';
export { createErrorResolver, type ErrorResolver } from './create-error-resolver.js';
export { resolveErrorMessage, resolveErrorMessageSync } from './resolve-error-message.js';
export type { Gap, GapListener } from './config/gaps.js';
export type {
  Catalog,
  CatalogData,
  CatalogFunction,
  CatalogLanguage,
  CatalogParams,
  CatalogSection,
  CodeEntry,
  CompleteCatalog,
} from './config/catalog/catalog.js';
export type { LanguageTags } from './config/language/tags.js';
export type { Plugin } from './plugin.js';

export type { Handling, HandlingData, HandlingEntry, MeansKey } from './config/handling.js';
export { trustedServerText } from './config/trusted-server-text.js';
export { UserError, type UserErrorOptions } from './message/user-error.js';
