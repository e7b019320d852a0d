import { isFunction, isList, isText } from '../support/values.js';
import { assert, checkConfig, checkMap, isPlainObject } from './checks.js';
import type { ErrorResponse } from './error-response.js';
import {
  ErrorDataMessageConfig,
  ErrorStatusMessageConfig,
  type MessageMap,
  type StatusKey,
} from './message-maps.js';
import { nested, type Setting, SettingsConfig, SLOT } from './settings-config.js';
import type { FieldLabels, HttpValues } from './settings.js';
import type { HttpMessageSlot } from './slot.js';

export interface HttpSettings extends HttpValues {
  errorData: ErrorDataMessageConfig;
  status: ErrorStatusMessageConfig;
}

/** With three plain parameters, a predicate can hand all of its arguments on to another. */
type GivenPolicy =
  'safe' | 'never' | ((text: string, errorResponse: ErrorResponse, isFit: boolean) => boolean);

/** A predicate that was read back may be called without the built-in verdict. */
type StoredPolicy =
  'safe' | 'never' | ((text: string, errorResponse: ErrorResponse, isFit?: boolean) => boolean);

/** What `HttpErrorMessageConfig.from` takes. Each key stands for the setter of its name. */
export type HttpConfigData = {
  [Key in Exclude<keyof HttpSettings, 'errorData' | 'status' | 'serverText'>]?:
    HttpSettings[Key] | null;
} & {
  errorData?: MessageMap<string> | ErrorDataMessageConfig | null;
  status?: MessageMap<StatusKey> | ErrorStatusMessageConfig | null;
  // An imported JSON file has plain strings.
  serverText?: GivenPolicy | (string & {}) | null;
};

const HTTP_SCHEMA: Record<keyof HttpSettings, Setting> = {
  default: SLOT,
  network: SLOT,
  timeout: SLOT,
  cancelled: SLOT,
  custom: SLOT,
  tooManyRequests: SLOT,
  errorData: nested(
    () => new ErrorDataMessageConfig(),
    (map) => new ErrorDataMessageConfig(map),
  ),
  status: nested(
    () => new ErrorStatusMessageConfig(),
    (map) => new ErrorStatusMessageConfig(map),
  ),
  serverText: {
    check(policy, name) {
      const isPolicy = policy === 'safe' || policy === 'never' || isFunction(policy);
      assert(isPolicy, name, '"safe", "never" or a function');
      return policy;
    },
  },
  fieldLabels: {
    check: (labels, name) =>
      checkMap(labels, name, (label, place) => {
        assert(isText(label), place, 'a string');
        return label;
      }),
    extend: (base: FieldLabels, override: FieldLabels) => ({ ...base, ...override }),
  },
  referenceHeaders: {
    check(names, name) {
      assert(isList(names) && names.every(isText), name, 'an array of header names');
      return Object.freeze([...names]);
    },
  },
};

/**
 * Messages for failed requests. Setters change the config and return it; `null` clears a slot.
 * @example new HttpErrorMessageConfig('We could not reach the shop.').setNetwork('You are offline.');
 */
export class HttpErrorMessageConfig extends SettingsConfig<HttpSettings> {
  constructor(defaultMessage?: HttpMessageSlot | null) {
    super();
    this.setDefault(defaultMessage ?? null);
  }

  /** @internal */
  get configType(): string {
    return 'HttpErrorMessageConfig';
  }

  /** @internal */
  get schema(): typeof HTTP_SCHEMA {
    return HTTP_SCHEMA;
  }

  /** Builds a config from plain data. A mistake in it is a `TypeError`. */
  static from(data: HttpConfigData): HttpErrorMessageConfig {
    return new HttpErrorMessageConfig().load(data, 'http');
  }

  /** Joins two configs into a new one. The first wins, and maps join by key. */
  static merge(
    a?: HttpErrorMessageConfig | null,
    b?: HttpErrorMessageConfig | null,
  ): HttpErrorMessageConfig {
    const merged = new HttpErrorMessageConfig();
    for (const config of [b, a]) {
      if (config == null) continue;
      const { values } = checkConfig(config, 'the config to join', merged.configType);
      const { errorData, status, fieldLabels } = merged.values;
      for (const [key, value] of Object.entries(values)) {
        if (value != null) merged.write(key as keyof HttpSettings, value);
      }
      if (values.errorData)
        merged.setErrorData(ErrorDataMessageConfig.merge(errorData, values.errorData));
      if (values.status) merged.setStatus(ErrorStatusMessageConfig.merge(status, values.status));
      if (values.fieldLabels) merged.setFieldLabels({ ...fieldLabels, ...values.fieldLabels });
    }
    return merged;
  }

  /** A new config in which the override wins. If its function yields nothing, this one is asked. */
  extend(override: HttpErrorMessageConfig | HttpConfigData): HttpErrorMessageConfig {
    return new HttpErrorMessageConfig().join(
      this,
      isPlainObject(override) ? HttpErrorMessageConfig.from(override) : override,
    );
  }

  /** Shown when no step has anything more specific. */
  setDefault(message: HttpMessageSlot | null): this {
    return this.write('default', message);
  }

  /** What `setDefault` set. */
  getDefault(): HttpMessageSlot | null {
    return this.read('default');
  }

  /** Shown when no answer came, and for a timeout unless that has its own. */
  setNetwork(message: HttpMessageSlot | null): this {
    return this.write('network', message);
  }

  /** What `setNetwork` set. */
  getNetwork(): HttpMessageSlot | null {
    return this.read('network');
  }

  /** Shown when the client gave up waiting. */
  setTimeout(message: HttpMessageSlot | null): this {
    return this.write('timeout', message);
  }

  /** What `setTimeout` set. */
  getTimeout(): HttpMessageSlot | null {
    return this.read('timeout');
  }

  /** Given when the caller aborted the request. */
  setCancelled(message: HttpMessageSlot | null): this {
    return this.write('cancelled', message);
  }

  /** What `setCancelled` set. */
  getCancelled(): HttpMessageSlot | null {
    return this.read('cancelled');
  }

  /** Asked first about every answered request. */
  setCustom(message: HttpMessageSlot | null): this {
    return this.write('custom', message);
  }

  /** What `setCustom` set. */
  getCustom(): HttpMessageSlot | null {
    return this.read('custom');
  }

  /** Shown for a 429, the code `rate_limit_exceeded`, or a 403 with its quota used up. */
  setTooManyRequests(message: HttpMessageSlot | null): this {
    return this.write('tooManyRequests', message);
  }

  /** What `setTooManyRequests` set. */
  getTooManyRequests(): HttpMessageSlot | null {
    return this.read('tooManyRequests');
  }

  /** Messages by the application code in the body. */
  setErrorData<Code extends string | number>(errorData: ErrorDataMessageConfig<Code> | null): this {
    return this.write('errorData', errorData);
  }

  /** What `setErrorData` set. */
  getErrorData(): ErrorDataMessageConfig | null {
    return this.read('errorData');
  }

  /** Messages by HTTP status. */
  setStatus(status: ErrorStatusMessageConfig | null): this {
    return this.write('status', status);
  }

  /** What `setStatus` set. */
  getStatus(): ErrorStatusMessageConfig | null {
    return this.read('status');
  }

  /** Which server texts are shown. A predicate has the last word, for a 5xx too. */
  setServerText(serverText: GivenPolicy | null): this {
    return this.write('serverText', serverText);
  }

  /** What `setServerText` set, else `'safe'`. */
  getServerText(): StoredPolicy {
    return (this.read('serverText') ?? 'safe') as StoredPolicy;
  }

  /** The names under which fields appear in `main` and `additional`. */
  setFieldLabels(fieldLabels: FieldLabels | null): this {
    return this.write('fieldLabels', fieldLabels);
  }

  /** What `setFieldLabels` set. */
  getFieldLabels(): FieldLabels | null {
    return this.read('fieldLabels');
  }

  /** The headers that hold the reference, in order, in place of the built-in ones. */
  setReferenceHeaders(referenceHeaders: readonly string[] | null): this {
    return this.write('referenceHeaders', referenceHeaders);
  }

  /** What `setReferenceHeaders` set. */
  getReferenceHeaders(): readonly string[] | null {
    return this.read('referenceHeaders');
  }
}
