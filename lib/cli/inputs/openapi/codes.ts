import { explainErrorMessage } from '../../../debug/index.js';
import { type CatalogFunction, ErrorMessageConfig } from '../../../index.js';
import { toError } from '../failure.js';

/** What the resolver finds in a body. */
export interface FoundCodes {
  /** The message's own code. */
  code: string | null;
  /** Does that code need an entry? A validator's own code has a built-in text. */
  needsEntry: boolean;
  /** Every code that a catalog could match, with the placeholders that the body can fill for it. */
  params: Map<string, string[]>;
}

/**
 * Finds the codes in a body by resolving it with a catalog that only listens. So a property counts
 * as a code exactly when it would in the app.
 */
export async function findCodes(
  body: unknown,
  status: number,
  config: ErrorMessageConfig,
): Promise<FoundCodes> {
  const params = new Map<string, string[]>();
  const catalog: CatalogFunction = (section, key, values) => {
    if (section === 'codes') params.set(key, [...(params.get(key) ?? []), ...Object.keys(values)]);
  };
  const listener = ErrorMessageConfig.from({ catalog, bodyReaders: config.getBodyReaders() });
  const { message, gaps = [] } = await explainErrorMessage(toError({ status, body }), listener);
  return {
    code: message.code,
    needsEntry: gaps.some(({ type }) => type === 'unmappedCode'),
    params,
  };
}
