export type Parse = (value: unknown) => unknown;

/** A checked case, with its parsers looked up. */
export interface CompiledCase {
  name?: string;
  scope?: string;
  condition: RegExp | string;
  /** The parsers of each capture, by its position or name. */
  chains: Record<string, Parse[]>;
  /** A slot. A case with none shows the original text. */
  message?: unknown;
  field?: string;
}
