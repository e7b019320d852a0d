import { assert } from './checks.js';
import { MessageMapConfig } from './message-map.js';
import { layer } from './applied/slot.js';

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

  /** A new config in which the override wins. Where its function yields nothing, this one is asked. */
  extend(override: ErrorStatusMessageConfig): ErrorStatusMessageConfig {
    return new ErrorStatusMessageConfig().join(this, override, layer);
  }

  /** @internal */
  nameOf(key: string): string {
    assert(/^(?:[1-5]\d\d|[45]xx)$/.test(key), `the status "${key}"`, '100 to 599, 4xx or 5xx');
    return `status.${key}`;
  }
}
