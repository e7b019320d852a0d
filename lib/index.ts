export {
  isCancelledError,
  isHttpError,
  isNetworkError,
  isTimeoutError,
  type RequestFailure,
} from './read/clients/guards.js';
export type { ErrorCodesOf } from './config/error-codes.js';
export { ErrorDataMessageConfig } from './config/error-data-message-config.js';
export { type ConfigData, ErrorMessageConfig } from './config/error-message-config.js';
export {
  ErrorPatternMessageConfig,
  type OriginalCondition,
} from './config/error-pattern-message-config.js';
export { ErrorResponse } from './config/applied/error-response.js';
export { ErrorStatusMessageConfig, type StatusKey } from './config/error-status-message-config.js';
export type {
  BodyReader,
  BodyReading,
  ClientReader,
  ClientReading,
} from './config/applied/extensions.js';
export { type HttpConfigData, HttpErrorMessageConfig } from './config/http-error-message-config.js';
export type { CompleteMessageMap, MessageMap } from './config/message-map.js';
export type { ResolveOptions } from './options.js';
export type { CaptureParser, Parser, PatternCase } from './config/pattern-case.js';
export type { ResolverProblem } from './support/problems.js';
export type {
  HttpMessageSlot,
  MessageSlot,
  OtherMessageSlot,
  SlotAnswer,
  SlotContext,
} from './config/applied/slot.js';
export type {
  FieldLabels,
  LanguageSource,
  ProblemListener,
  ResolveListener,
  ServerTextPolicy,
} from './config/applied/settings.js';
export type {
  AnyTextKey,
  Locale,
  MessageKey,
  MessageParams,
  OptionalKey,
  TextKey,
  Translator,
} from './word/locale.js';
export type { CommonField } from './support/common-fields.js';
export type { FieldKey } from './interpret/stock/field-rule.js';
export {
  type Action,
  type ErrorKind,
  ErrorMessage,
  type ErrorMessageJSON,
  type Rule,
} from './message/error-message.js';
export { FieldErrors } from './message/field-errors.js';
export { createErrorResolver, type ErrorResolver } from './create-error-resolver.js';
export { resolveErrorMessage, resolveErrorMessageSync } from './resolve-error-message.js';
export { applyFieldErrors, type SetFieldError } from './integrations/apply-field-errors.js';
export {
  createErrorNotifier,
  type ErrorNotifier,
  type NotifierSettings,
  type NotifyOptions,
} from './integrations/notifier.js';
export type { Gap, GapListener } from './config/applied/gaps.js';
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
