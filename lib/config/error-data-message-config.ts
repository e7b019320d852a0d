import { MessageMapConfig } from './message-map.js';
import { layer } from './applied/slot.js';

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

  /** A new config in which the override wins. Where its function yields nothing, this one is asked. */
  extend<More extends string | number>(
    override: ErrorDataMessageConfig<More>,
  ): ErrorDataMessageConfig<Code | More> {
    return new ErrorDataMessageConfig<Code | More>().join(this, override, layer);
  }

  /** @internal */
  nameOf(key: string): string {
    return `errorData.${key}`;
  }
}
