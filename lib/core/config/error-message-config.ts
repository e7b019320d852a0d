import { CORE_PARTS } from '../core-parts.js';
import { CORE_WORDING } from '../localize/language.js';
import type { Parts } from '../plugin.js';
import { ownValue } from '../support/values.js';
import { BaseConfig, type ConfigData, SHARED_SCHEMA } from './base-config.js';
import { catalogSetting } from './catalog/catalog-setting.js';
import { checkConfig, isPlainObject } from './checks.js';
import { CONFIG_ENGLISH } from './handling.js';

/**
 * How the keys of the `validators` plugin's texts begin. They are accepted without that plugin,
 * because `use(validators)` may be called after `setCatalog`.
 */
const KEY_OF_A_LIMIT =
  /^(?:field_(?:min|max|length|above|below|range|multiple|decimals|after|before|file)|text|number|date|digits|file|latin|differs)/;

const SCHEMA = {
  ...SHARED_SCHEMA,
  catalog: catalogSetting(
    (key) => !!ownValue(CONFIG_ENGLISH.messages, key) || KEY_OF_A_LIMIT.test(key),
  ),
};

const CONFIG_PARTS: Parts = {
  ...CORE_PARTS,
  wording: { ...CORE_WORDING, english: CONFIG_ENGLISH },
};

/**
 * An app's whole config. Setters change it and return it, and `null` clears a setting. It starts
 * with all plugins in the main entry, and with none in `error-message-resolver/core`.
 * @example
 * const http = new HttpErrorMessageConfig().setNetwork('You are offline.');
 * export const config = new ErrorMessageConfig(http, 'Something went wrong.');
 */
export class ErrorMessageConfig extends BaseConfig {
  /** Builds a config from plain data, such as a JSON file. A mistake in it is a `TypeError`. */
  static from(data: ConfigData): ErrorMessageConfig {
    return new ErrorMessageConfig().loadData(data);
  }

  /** A new config in which the override wins. If its function yields nothing, this one is asked. */
  extend(override: ErrorMessageConfig | ConfigData): ErrorMessageConfig {
    return new ErrorMessageConfig().joinOver(this, toConfig(override));
  }

  /** @internal */
  get schema(): typeof SCHEMA {
    return SCHEMA;
  }

  /** @internal */
  get defaultParts(): Parts {
    return CONFIG_PARTS;
  }
}

/** @internal */
export const toConfig = (given: ErrorMessageConfig | ConfigData): ErrorMessageConfig =>
  isPlainObject(given)
    ? ErrorMessageConfig.from(given)
    : checkConfig(given, 'the config', 'ErrorMessageConfig');
