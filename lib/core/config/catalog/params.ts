import { lastWordOf, toOneLine, toWords, wordSet } from '../../support/text.js';
import { attempt, isObject, isString, type UnknownObject } from '../../support/values.js';
import type { CatalogParams } from './catalog.js';

/** Where an error keeps the values of its message. Its own members come before them all. */
const PARAM_BAGS =
  'params parameters args meta metadata extensions context ctx details data values variables attributes extra info error_properties error_data'.split(
    ' ',
  );
const MAX_PARAM_LENGTH = 100;
/** The last words of names whose numbers count nothing, and so are written without groups. */
const NAMES_OF_IDS = wordSet('id code zip postcode number ref reference');

function valuesOf(holder: UnknownObject): [string, string | number][] {
  return Object.entries(holder).flatMap(([name, value]): [string, string | number][] => {
    if (Number.isFinite(value)) {
      const isId = NAMES_OF_IDS.has(lastWordOf(toWords(name)));
      return [[name, isId ? String(value) : (value as number)]];
    }
    const isShort = isString(value) && value !== '' && value.length <= MAX_PARAM_LENGTH;
    return isShort ? [[name, toOneLine(value)]] : [];
  });
}

/** The numbers and short strings beside a code, for an entry's placeholders. */
export function paramsOf(carrier: UnknownObject): CatalogParams {
  const inside = (outer: UnknownObject): UnknownObject[] =>
    PARAM_BAGS.map((name) => outer[name]).filter(isObject);
  // GraphQL's `extensions` may have `params` of its own.
  const holders =
    attempt(() => [carrier, ...inside(carrier), ...inside(carrier).flatMap(inside)]) ?? [];
  return Object.fromEntries(
    holders.reverse().flatMap((holder) => attempt(() => valuesOf(holder)) ?? []),
  );
}
