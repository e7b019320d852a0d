import { BaseConfig, type ConfigData, SHARED_SCHEMA } from '../core/config/base-config.js';
import { catalogSetting } from '../core/config/catalog/catalog-setting.js';
import { checkConfig, isPlainObject } from '../core/config/checks.js';
import type { HttpErrorMessageConfig } from '../core/config/http-error-message-config.js';
import type { OtherMessageSlot } from '../core/config/slot.js';
import type { Parts } from '../core/plugin.js';
import { ownValue } from '../core/support/values.js';
import { anyApi } from '../plugins/any-api/index.js';
import { durations } from '../plugins/durations.js';
import { filter } from '../plugins/filter/index.js';
import { validators } from '../plugins/validators/index.js';
import { MAIN_PARTS } from './resolve-error-message.js';

const SCHEMA = {
  ...SHARED_SCHEMA,
  catalog: catalogSetting((key) => !!ownValue(MAIN_PARTS.wording.english.messages, key)),
};

/** It does not extend the core's class, so that a bundle has none of the parts that the plugins replace. */
export class ErrorMessageConfig extends BaseConfig {
  constructor(http?: HttpErrorMessageConfig | null, defaultMessage?: OtherMessageSlot | null) {
    super(http, defaultMessage);
    this.use(anyApi, filter, validators, durations);
  }

  static from(data: ConfigData): ErrorMessageConfig {
    return new ErrorMessageConfig().loadData(data);
  }

  extend(override: ErrorMessageConfig | ConfigData): ErrorMessageConfig {
    return new ErrorMessageConfig().joinOver(this, toConfig(override));
  }

  /** @internal */
  get schema(): typeof SCHEMA {
    return SCHEMA;
  }

  get defaultParts(): Parts {
    return MAIN_PARTS;
  }
}

/** @internal */
export const toConfig = (given: ErrorMessageConfig | ConfigData): ErrorMessageConfig =>
  isPlainObject(given)
    ? ErrorMessageConfig.from(given)
    : checkConfig(given, 'the config', 'ErrorMessageConfig');
