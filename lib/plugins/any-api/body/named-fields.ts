import { isAboutInput } from '../../../core/status.js';
import {
  isHeaderOrCookie,
  isJsonApiPointer,
  isRequestPart,
  joinPath,
  partOfLoc,
  toPath,
} from '../../../core/support/field-path.js';
import { isToken } from '../../../core/support/text.js';
import {
  asObject,
  asString,
  isList,
  isObject,
  isString,
  type UnknownObject,
} from '../../../core/support/values.js';
import { lookUpKey } from './vocabulary.js';
import {
  addIssue,
  type BodyObject,
  type Member,
  type Position,
  toMember,
  type Walk,
} from './walk.js';

/** Members that may hold the field's name one level down, as in `source.pointer`. */
const HOLDERS = ['source', 'extensions', 'meta', 'validation'];
/** pydantic adds the member of a union that it tried: `int`, `list[str]`, `function-after[…]` */
const TYPE_IN_A_UNION = /^(?:int|float|str|bool|bytes|constrained-\w+)$|\]$/;
/** `ValidationError` and `OUT_OF_STOCK` name the error, not its field. */
const NAME_OF_AN_ERROR = /(?:Error|Exception)$|^[A-Z]+_[A-Z_]+$/;

/** A `path` may also be the request's URL, a procedure's name or a place in a GraphQL query. */
function isPathOfAField(
  { object, isEntry }: BodyObject,
  path: unknown,
  { isGraphQl }: Walk,
): boolean {
  if (isGraphQl || 'locations' in object || 'extensions' in object) return false;
  const hasMessage =
    !!(object.message ?? object.msg) || (isList(object.errors) && isString(object.errors[0]));
  return isEntry || (hasMessage && !asString(path).includes('/'));
}

function namesAField(node: BodyObject, { value, name, role }: Member, walk: Walk): boolean {
  if (name === 'path')
    return (isList(value) || isString(value)) && isPathOfAField(node, value, walk);
  if (role !== 'field' && !(role === 'maybeField' && node.isEntry)) return false;
  if (!isString(value)) return isList(value) && !value.some(isObject);
  // With nothing else to name the field, a `location` of `file` is more likely an upload's name.
  if (name === 'location') return value === 'file' || !isRequestPart(value);
  return role === 'field' || !NAME_OF_AN_ERROR.test(value);
}

/** The members of a holder that may name the field. */
function namesHeldBy(holder: Member): Member[] {
  return (
    Object.entries(asObject(holder.value))
      .map(([key, value]) => toMember(key, value, lookUpKey(key)))
      // In a map of errors under the holder, a list is the messages of a field with that name.
      .filter(
        ({ value, name, role }) =>
          role === 'field' && name !== 'path' && (isString(value) || name === 'keys'),
      )
  );
}

/** A list of segments is exact, where a name beside it may be only the last of them. */
const rankOf = ({ value, name, rank }: Member): number =>
  name === 'path' && isList(value) ? 0 : rank;

/** The member by which an error names its field, if it has one. */
export const findFieldMember = (node: BodyObject, walk: Walk): Member | undefined =>
  node.members
    .concat(...node.members.filter(({ key }) => HOLDERS.includes(key)).map(namesHeldBy))
    .filter((member) => namesAField(node, member, walk))
    .sort((a, b) => rankOf(a) - rankOf(b))[0];

/** The part of the request that an error gives apart from its field's name, or empty. */
function partOf({ object }: BodyObject, { name, value }: Member): string {
  if (name === 'loc' && isList(value)) return partOfLoc(value);
  const part = asString(object.in ?? object.locationType ?? object.location);
  return isRequestPart(part) ? part : '';
}

/** Is the transport prefix gone from its paths? Then `query.text` is a field named `query`. */
export const namesItsPart = (node: BodyObject, naming: Member): boolean =>
  !!partOf(node, naming) || isJsonApiPointer(naming.value);

/** The first segment is a field whatever it is called, and so is the one that is missing. */
const withoutUnionTypes = (loc: unknown[], type: unknown): unknown[] =>
  loc.filter((segment, at) => {
    const isField = at === 0 || (type === 'missing' && at === loc.length - 1);
    return isField || !TYPE_IN_A_UNION.test(asString(segment));
  });

/** The paths that such a member gives. */
export function pathsOf(node: BodyObject, naming: Member): string[] {
  const { object } = node;
  const { value, name } = naming;
  const part = partOf(node, naming);
  if (isHeaderOrCookie(part)) return [];
  if (isList(value) && name.endsWith('s')) return value.map(toPath);
  if (isList(value) && name === 'loc')
    return [toPath(withoutUnionTypes(value.slice(part ? 1 : 0), object.type))];
  // JSON Schema reports a missing key on its parent, and ajv-errors wraps that error in its own.
  const params = asObject(object.params);
  const { missingProperty } = isList(params.errors)
    ? asObject(asObject(params.errors[0]).params)
    : params;
  return [joinPath(toPath(value), asString(missingProperty))];
}

/** The row or line of an import that an entry is about. */
export function rowOf(entry: UnknownObject): number | undefined {
  // A parser gives a column with its line, and an exception its file.
  const isInSource = typeof entry.column === 'number' || 'file' in entry;
  const line = isInSource ? undefined : (entry.line ?? entry.lineNumber ?? entry.line_number);
  const row = entry.row ?? entry.rowNumber ?? entry.row_number ?? line;
  return Number.isInteger(row) || /^\d{1,9}$/.test(asString(row)) ? Number(row) : undefined;
}

/** The key `missingFields`, or a code such as `missing_required_param` */
const ABOUT_MISSING_FIELDS = /missing\w{0,20}(?:param|field)/i;

/** Is this a list of the fields that were left out, as its own key or the error's code says? */
export function namesMissingFields({ status, codes }: Walk, { key, value }: Member): boolean {
  const label = key === 'params' ? (codes[codes.length - 1]?.value ?? '') : key;
  return (
    isAboutInput(status) &&
    ABOUT_MISSING_FIELDS.test(label.slice(0, 99)) &&
    (value as unknown[]).every((name) => isToken(asString(name)))
  );
}

export function readMissingFields(walk: Walk, names: unknown[], position: Position): void {
  const error = { code: 'required' };
  for (const name of names)
    addIssue(walk, position, { field: toPath(name), text: '', error, codes: [error.code] });
}
