import { isLocale } from '../localize/built-in-text.js';
import type { Locale, Translator } from '../localize/locale.js';
import type { Parts, Plugin } from '../plugin.js';
import { isFunction, isList, isObject, isString, peek } from '../support/values.js';
import type { BodyReader, ClientReader } from './app-readers.js';
import { AppliedConfig } from './applied-config.js';
import type { Catalog } from './catalog/catalog.js';
import { assert, checkFunction } from './checks.js';
import { ErrorPatternMessageConfig } from './error-pattern-message-config.js';
import { type GapListener, joinListeners } from './gaps.js';
import { type Handling, HANDLING, type HandlingData } from './handling.js';
import { type HttpConfigData, HttpErrorMessageConfig } from './http-error-message-config.js';
import type { ResolveOptions } from './options.js';
import type { PatternCase } from './pattern-case.js';
import { nested, type Setting, SettingsConfig, SLOT } from './settings-config.js';
import type {
  LanguageSource,
  Listeners,
  Override,
  ProblemListener,
  ResolveListener,
  TopValues,
} from './settings.js';
import type { OtherMessageSlot } from './slot.js';

export interface ErrorMessageSettings extends TopValues {
  http: HttpErrorMessageConfig;
  patterns: ErrorPatternMessageConfig;
}

/**
 * A config as a plain object, which `ErrorMessageConfig.from` and `extend` take. Every key is
 * optional, and `null` clears a setting.
 *
 * - `default`, `custom`, `locale`, `locales`, `language`, `catalog`, `handling`, `translator`,
 *   `onGap`, `onError` and `onResolve` take what their setter takes: `catalog` is `setCatalog`.
 * - `http` holds the settings for failed requests, and `patterns` is a list of cases.
 * - `clients`, `bodyReaders` and `plugins` are the lists that `addClient`, `addBodyReader` and
 *   `use` fill.
 * @example
 * const data: ConfigData = {
 *   catalog: { en: { codes: { sold_out: 'This item is sold out.' } } },
 *   handling: { status: { 409: { action: 'fix' } } },
 *   http: { network: 'You are offline.' },
 * };
 * const config = ErrorMessageConfig.from(data);
 */
export type ConfigData = {
  [Key in Exclude<keyof ErrorMessageSettings, 'http' | 'patterns' | 'handling'>]?:
    ErrorMessageSettings[Key] | null;
} & {
  http?: HttpConfigData | HttpErrorMessageConfig | null;
  handling?: Handling | HandlingData | null;
  patterns?: readonly PatternCase[] | ErrorPatternMessageConfig | null;
};

const joinLists = <Item>(first: Item[] | null, second: Item[] | null): Item[] => [
  ...(first ?? []),
  ...(second ?? []),
];

const FUNCTION: Setting = { check: checkFunction };

const READERS: Setting = {
  check(readers, name) {
    assert(isList(readers), name, 'an array');
    return readers.map((reader) => checkFunction(reader, `each of ${name}`));
  },
  extend: joinLists,
};

function checkLocale(locale: unknown, name: string): Locale {
  assert(isLocale(locale), name, 'an object like those in error-message-resolver/locales');
  return locale;
}

/** How each setting is checked and joined. Each entry point adds the catalog, whose keys depend on its texts. */
export const SHARED_SCHEMA: Record<Exclude<keyof ErrorMessageSettings, 'catalog'>, Setting> = {
  http: nested(
    () => new HttpErrorMessageConfig(),
    (data) => HttpErrorMessageConfig.from(data),
  ),
  default: SLOT,
  custom: SLOT,
  patterns: nested(
    () => new ErrorPatternMessageConfig(),
    (cases) => new ErrorPatternMessageConfig().addCases(cases),
  ),
  locale: { check: checkLocale },
  locales: {
    check(locales, name) {
      assert(isList(locales), name, 'an array');
      return locales.map((locale) => checkLocale(locale, `each of ${name}`));
    },
    // The first locale with a code is the one that is found.
    extend: (base: Locale[] | null, override: Locale[] | null) => joinLists(override, base),
  },
  language: {
    check(language, name) {
      const isSource = isFunction(language) || [language].flat().every(isString);
      assert(isSource, name, 'a string, an array of strings or a function');
      return language;
    },
  },
  handling: HANDLING,
  onGap: { check: checkFunction, extend: joinListeners },
  translator: FUNCTION,
  onError: FUNCTION,
  onResolve: FUNCTION,
  clients: READERS,
  bodyReaders: READERS,
  plugins: {
    check(plugins, name) {
      const arePlugins =
        isList(plugins) && plugins.every((plugin) => isObject(peek(plugin, 'parts')));
      assert(arePlugins, name, 'an array of plugins');
      return [...new Set(plugins)];
    },
    extend: (base: Plugin[] | null, override: Plugin[] | null) => [
      ...new Set(joinLists(base, override)),
    ],
  },
};

/** The settings of an `ErrorMessageConfig`, which the core and the main entry share. */
export abstract class BaseConfig extends SettingsConfig<ErrorMessageSettings> {
  /** @internal The text settings of each config that `extend` laid over a base, the latest first. */
  overrides: Override[] = [];

  constructor(http?: HttpErrorMessageConfig | null, defaultMessage?: OtherMessageSlot | null) {
    super();
    this.setHttpMessageConfig(http ?? null).setDefault(defaultMessage ?? null);
  }

  /** @internal */
  get configType(): string {
    return 'ErrorMessageConfig';
  }

  /** @internal The parts that apply where no plugin replaces them. */
  abstract get defaultParts(): Parts;

  /** @internal Fills this new config from plain data. It keeps the plugins that it starts with. */
  loadData(data: unknown): this {
    const plugins = this.getPlugins();
    return this.load(data, 'the config')
      .setHttpMessageConfig(this.read('http'))
      .use(...plugins);
  }

  /** @internal Fills this new config from two others. The second wins, whichever setting it uses. */
  joinOver(base: BaseConfig, override: BaseConfig): this {
    this.join(base as this, override);
    const { locale, language, catalog, translator, http } = override.values;
    if (locale && !language) this.setLanguage(null);
    const { errorData, fieldLabels } = http?.values ?? {};
    const own = { catalog, translator, fieldLabels, errorData: errorData?.slots };
    this.overrides = [...override.overrides, own, ...base.overrides];
    return this;
  }

  /** @internal */
  applyTo(error: unknown, options: ResolveOptions, listeners?: Listeners): AppliedConfig {
    const http = this.values.http?.values ?? {};
    const settings = {
      top: this.values,
      overrides: this.overrides,
      // No two plugins replace a part with different things, so their order does not matter.
      parts: this.getPlugins().reduce(
        (all, { parts }) => ({ ...all, ...parts }),
        this.defaultParts,
      ),
      http,
      status: http.status?.slots,
      errorData: http.errorData?.slots,
      cases: this.values.patterns?.cases ?? [],
    };
    return new AppliedConfig(settings, error, options, listeners);
  }

  /**
   * Adds plugins from `error-message-resolver/core`. Their order does not matter.
   * @example config.use(validators, durations);
   */
  use(...plugins: Plugin[]): this {
    return this.write('plugins', [...this.getPlugins(), ...plugins]);
  }

  /** The plugins that this config uses. */
  getPlugins(): readonly Plugin[] {
    return this.read('plugins') ?? [];
  }

  /** Messages for failed requests. */
  setHttpMessageConfig(http: HttpErrorMessageConfig | null): this {
    return this.write('http', http ?? new HttpErrorMessageConfig());
  }

  /** The config for failed requests. It is an empty one if none was given. */
  getHttpMessageConfig(): HttpErrorMessageConfig {
    return this.read('http') ?? new HttpErrorMessageConfig();
  }

  /** Teaches the resolver a client's errors. The reader added last is asked first. */
  addClient(reader: ClientReader): this {
    return this.write('clients', [...this.getClients(), reader]);
  }

  /** What `addClient` added. */
  getClients(): readonly ClientReader[] {
    return this.read('clients') ?? [];
  }

  /** Teaches the resolver a body shape. The reader added last wins. */
  addBodyReader(reader: BodyReader): this {
    return this.write('bodyReaders', [...this.getBodyReaders(), reader]);
  }

  /** What `addBodyReader` added. */
  getBodyReaders(): readonly BodyReader[] {
    return this.read('bodyReaders') ?? [];
  }

  /** Shown for an error that is not a failed request, when nothing more specific applies. */
  setDefault(message: OtherMessageSlot | null): this {
    return this.write('default', message);
  }

  /** What `setDefault` set. */
  getDefault(): OtherMessageSlot | null {
    return this.read('default');
  }

  /** Asked first about every error that is not a failed request. */
  setCustom(message: OtherMessageSlot | null): this {
    return this.write('custom', message);
  }

  /** What `setCustom` set. */
  getCustom(): OtherMessageSlot | null {
    return this.read('custom');
  }

  /** Messages by the text of an error. */
  setPatterns(patterns: ErrorPatternMessageConfig | null): this {
    return this.write('patterns', patterns);
  }

  /** What `setPatterns` set. */
  getPatterns(): ErrorPatternMessageConfig | null {
    return this.read('patterns');
  }

  /** The language of built-in texts, from `error-message-resolver/locales`. */
  setLocale(locale: Locale | null): this {
    return this.write('locale', locale);
  }

  /** What `setLocale` set. */
  getLocale(): Locale | null {
    return this.read('locale');
  }

  /** The locales among which the user's language picks. English is always among them. */
  setLocales(locales: readonly Locale[] | null): this {
    return this.write('locales', locales);
  }

  /** What `setLocales` set. */
  getLocales(): readonly Locale[] | null {
    return this.read('locales');
  }

  /** Names the user's language, or a function that gives it for each error. */
  setLanguage(language: LanguageSource | null): this {
    return this.write('language', language);
  }

  /** What `setLanguage` set. */
  getLanguage(): LanguageSource | null {
    return this.read('language');
  }

  /** The team's own messages, labels and texts, in each language. */
  setCatalog(catalog: Catalog | null): this {
    return this.write('catalog', catalog);
  }

  /** What `setCatalog` set. */
  getCatalog(): Catalog | null {
    return this.read('catalog');
  }

  /**
   * Says what codes and statuses mean, once for all languages.
   * @example config.setHandling({ codes: { account_closed: { action: 'contact' } } });
   */
  setHandling<Code extends string | number = string>(handling: Handling<Code> | null): this {
    return this.write('handling', handling);
  }

  /** What `setHandling` set. */
  getHandling(): Handling | null {
    return this.read('handling');
  }

  /** Asked for every built-in text that the catalog lacks. It may be async. */
  setTranslator(translator: Translator | null): this {
    return this.write('translator', translator);
  }

  /** What `setTranslator` set. */
  getTranslator(): Translator | null {
    return this.read('translator');
  }

  /** Hears of a failed slot, a passed limit or a wrong option. */
  setOnError(listener: ProblemListener | null): this {
    return this.write('onError', listener);
  }

  /** What `setOnError` set. */
  getOnError(): ProblemListener | null {
    return this.read('onError');
  }

  /** Hears where the config falls short. Under `extend`, the base's listener hears too. */
  setOnGap(listener: GapListener | null): this {
    return this.write('onGap', listener);
  }

  /** What `setOnGap` set. */
  getOnGap(): GapListener | null {
    return this.read('onGap');
  }

  /** Hears of each resolved message, for logs and metrics. */
  setOnResolve(listener: ResolveListener | null): this {
    return this.write('onResolve', listener);
  }

  /** What `setOnResolve` set. */
  getOnResolve(): ResolveListener | null {
    return this.read('onResolve');
  }
}
