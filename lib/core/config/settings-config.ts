import type { UnknownObject } from '../support/values.js';
import {
  type Check,
  checkConfig,
  checkKey,
  checkSlot,
  entriesOf,
  isConfigOfType,
} from './checks.js';
import { layer } from './slot.js';

/** How one setting is checked, extended and read from plain data. */
export interface Setting {
  check: Check;
  /** Left out where the override simply wins. */
  extend?: (base: never, override: never) => unknown;
  /** Left out where the data is the value. */
  fromData?: (data: never) => unknown;
}

interface Nested {
  configType: string;
  extend(override: never): unknown;
}

export const SLOT: Setting = { check: checkSlot, extend: layer };

/** A setting that holds another config. Extending copies it, so that the result shares nothing. */
export const nested = (create: () => Nested, fromData: (data: never) => unknown): Setting => ({
  check: (value, name) => checkConfig(value, name, create().configType),
  extend: (base: Nested | null, override: Nested | null) =>
    (base ?? create()).extend((override ?? create()) as never),
  fromData: (data) => (isConfigOfType(data, create().configType) ? data : fromData(data)),
});

/** Named settings, each checked as it is set. */
export abstract class SettingsConfig<Values> {
  /** @internal */
  values: Partial<Values> = {};

  /** @internal */
  abstract get configType(): string;

  /** @internal */
  abstract get schema(): Record<keyof Values, Setting>;

  /** @internal */
  read<Key extends keyof Values>(key: Key): Values[Key] | null {
    return this.values[key] ?? null;
  }

  /** @internal */
  write(key: keyof Values & string, value: unknown): this {
    (this.values as UnknownObject)[key] = value == null ? null : this.schema[key].check(value, key);
    return this;
  }

  /** @internal Fills this new config from plain data. */
  load(data: unknown, name: string): this {
    for (const [key, value] of entriesOf(data, name)) {
      checkKey(key, name, Object.keys(this.schema));
      const { fromData } = this.schema[key as keyof Values];
      this.write(key as never, value != null && fromData ? fromData(value as never) : value);
    }
    return this;
  }

  /** @internal Fills this new config from two others. The second wins. */
  join(base: this, given: unknown): this {
    const override = checkConfig(given as this, 'the config to join', this.configType);
    for (const [key, { extend }] of Object.entries<Setting>(this.schema)) {
      const [under, over] = [base.read(key as never), override.read(key as never)];
      const winner = over ?? under;
      (this.values as UnknownObject)[key] =
        winner && extend ? extend(under as never, over as never) : winner;
    }
    return this;
  }
}
