import { ownValue } from '../support/values.js';
import { checkConfig, checkSlot, checkStatusKey, entriesOf, isPlainObject } from './checks.js';
import { type HttpMessageSlot, layer } from './slot.js';

/** Messages for any of these keys. `null` clears a key that a base config has. */
export type MessageMap<Key extends string | number> = { [K in Key]?: HttpMessageSlot | null };

/**
 * Messages for every one of these keys: a missing key fails the build.
 * @example codes.setConfig({ sold_out: 'Sold out.' } satisfies CompleteMessageMap<Code>);
 */
export type CompleteMessageMap<Key extends string | number> = { [K in Key]: HttpMessageSlot };

type Slots = Record<string, HttpMessageSlot | null | undefined>;

/** What the configs for statuses and for codes share. */
export abstract class MessageMapConfig<Key extends string | number> {
  /** @internal */
  slots: Slots | null = null;

  /** @internal */
  abstract get configType(): string;

  constructor(map?: MessageMap<Key> | null) {
    this.setConfig(map ?? null);
  }

  /** @internal Checks a key, and gives the name under which mistakes in its slot are reported. */
  abstract nameOf(key: string): string;

  /** Replaces the whole map with a copy of this one. */
  setConfig(map: MessageMap<Key> | null): this {
    const entries = map == null ? null : entriesOf(map, `the map of an ${this.configType}`);
    for (const [key, slot] of entries ?? []) checkSlot(slot ?? '', this.nameOf(key));
    this.slots = entries && (Object.fromEntries(entries) as Slots);
    return this;
  }

  /** The map, or `null` if none was set. */
  getConfig(): MessageMap<Key> | null {
    return this.slots;
  }

  /** The slot under exactly this key, or `null`. */
  getValueByKey(key: Key): HttpMessageSlot | null {
    return ownValue(this.slots, key) ?? null;
  }

  /** @internal Fills this new config from two others. The second wins. */
  join(first: unknown, second: unknown, pick: typeof layer = (_, winner) => winner): this {
    const [base, override] = [first, second].map((config) =>
      isPlainObject(config)
        ? this.setConfig(config as MessageMap<Key>).slots
        : config && checkConfig(config as this, 'the config to join', this.configType).slots,
    ) as (Slots | null)[];
    const winners = Object.entries(override ?? {})
      .filter(([, slot]) => slot !== undefined)
      .map(([key, slot]) => [key, slot === null ? null : pick(ownValue(base, key), slot)]);
    this.slots = base || override ? ({ ...base, ...Object.fromEntries(winners) } as Slots) : null;
    return this;
  }
}

/** An HTTP status, or a class of them. */
export type StatusKey = number | `${number}` | '4xx' | '5xx';

/**
 * Messages by HTTP status. The exact status comes before its class.
 * @example new ErrorStatusMessageConfig().setConfig({ 404: 'No such order.', '5xx': 'We are on it.' });
 */
export class ErrorStatusMessageConfig extends MessageMapConfig<StatusKey> {
  /** @internal */
  get configType(): string {
    return 'ErrorStatusMessageConfig';
  }

  /** Joins two configs by key into a new one. The second wins. */
  static merge(
    a?: ErrorStatusMessageConfig | null,
    b?: ErrorStatusMessageConfig | null,
  ): ErrorStatusMessageConfig {
    return new ErrorStatusMessageConfig().join(a, b);
  }

  /** A new config in which the override wins. If its function yields nothing, this one is asked. */
  extend(override: ErrorStatusMessageConfig | MessageMap<StatusKey>): ErrorStatusMessageConfig {
    return new ErrorStatusMessageConfig().join(this, override, layer);
  }

  /** @internal */
  nameOf(key: string): string {
    checkStatusKey(key);
    return `status.${key}`;
  }
}

/**
 * Messages by the application code in the body. Give `Code` to have mistyped codes fail the build.
 * @example new ErrorDataMessageConfig<'sold_out'>().setConfig({ sold_out: 'This item is sold out.' });
 */
export class ErrorDataMessageConfig<
  Code extends string | number = string | number,
> extends MessageMapConfig<Code> {
  /** @internal */
  get configType(): string {
    return 'ErrorDataMessageConfig';
  }

  /** Joins two configs by key into a new one. The second wins. */
  static merge<A extends string | number, B extends string | number>(
    a?: ErrorDataMessageConfig<A> | null,
    b?: ErrorDataMessageConfig<B> | null,
  ): ErrorDataMessageConfig<A | B> {
    return new ErrorDataMessageConfig<A | B>().join(a, b);
  }

  /** A new config in which the override wins. If its function yields nothing, this one is asked. */
  extend<More extends string | number>(
    override: ErrorDataMessageConfig<More> | MessageMap<More>,
  ): ErrorDataMessageConfig<Code | More> {
    return new ErrorDataMessageConfig<Code | More>().join(this, override, layer);
  }

  /** @internal */
  nameOf(key: string): string {
    return `errorData.${key}`;
  }
}
