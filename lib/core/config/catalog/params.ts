import { sureSignIn } from '../../support/sure-signs.js';
import { lastWordOf, toOneLine, toWords, wordSet } from '../../support/text.js';
import { asObject, attempt, isObject, isString, type UnknownObject } from '../../support/values.js';
import type { CatalogParams } from './catalog.js';

/** The last word of each name under which an error keeps the values of its message, as in `i18n_params`. */
const PARAM_BAGS =
  'params parameters args meta metadata extensions context ctx details data values variables attributes extra info properties'.split(
    ' ',
  );
const MAX_PARAM_LENGTH = 100;
/** The last words of names whose numbers count nothing, and so are written without groups. */
const NAMES_OF_IDS = wordSet('id code zip postcode number ref reference');

function valuesOf(holder: UnknownObject, isServerFault: boolean): [string, string | number][] {
  return Object.entries(holder).flatMap(([name, value]): [string, string | number][] => {
    if (Number.isFinite(value)) {
      const isId = NAMES_OF_IDS.has(lastWordOf(toWords(name)));
      return [[name, isId ? String(value) : (value as number)]];
    }
    const text = isString(value) && value.length <= MAX_PARAM_LENGTH && toOneLine(value).trim();
    return text && !(isServerFault && sureSignIn(text)) ? [[name, text]] : [];
  });
}

/** The bags in an object, in the order of their kinds. Of one kind, the shortest name comes first. */
function bagsIn(outer: UnknownObject): UnknownObject[] {
  const keys = Object.keys(outer)
    .filter((key) => isObject(outer[key]))
    .sort((a, b) => a.length - b.length);
  const kinds = keys.map((key) => lastWordOf(toWords(key)));
  return PARAM_BAGS.flatMap((bag) => keys.filter((_, at) => kinds[at] === bag)).map((key) =>
    asObject(outer[key]),
  );
}

/** The numbers and short strings beside a code, for an entry's placeholders. The object's own members win. */
export function paramsOf(carrier: UnknownObject, isServerFault: boolean): CatalogParams {
  // GraphQL's `extensions` may have `params` of its own.
  const holders =
    attempt(() => [carrier, ...bagsIn(carrier), ...bagsIn(carrier).flatMap(bagsIn)]) ?? [];
  return Object.fromEntries(
    holders.reverse().flatMap((holder) => attempt(() => valuesOf(holder, isServerFault)) ?? []),
  );
}
