import { ownValue } from '../support/values.js';
import { checkConfig, checkSlot, entriesOf } from './checks.js';
import type { HttpMessageSlot, layer } from './applied/slot.js';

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
    const [base, override] = [first, second].map(
      (config) =>
        config && checkConfig(config as this, 'the config to join', this.configType).slots,
    ) as (Slots | null)[];
    const winners = Object.entries(override ?? {})
      .filter(([, slot]) => slot !== undefined)
      .map(([key, slot]) => [key, slot === null ? null : pick(ownValue(base, key), slot)]);
    this.slots = base || override ? ({ ...base, ...Object.fromEntries(winners) } as Slots) : null;
    return this;
  }
}
