import { asObject, asString, isList, isObject, isString } from '../../support/values.js';
import { joinPath, toPath } from './field-path.js';
import type { Member, Node } from './node.js';
import { meaningOf } from './vocabulary.js';

/** Members that may hold the field's name one level down, as in `source.pointer`. */
const HOLDERS = ['source', 'extensions', 'meta', 'validation'];
/** Where a parameter travels, as in `loc: ['body', 'age']` and `location: 'query'`. */
const PART_OF_THE_REQUEST = /^(?:body|query|path|header|cookie)$/;
/** `ValidationError` and `OUT_OF_STOCK` name the error, not its field. */
const NAME_OF_AN_ERROR = /(?:Error|Exception)$|^[A-Z]+_[A-Z_]+$/;

/** A `path` may also be the request's URL, a procedure's name or a place in a GraphQL query. */
function isPathOfAField({ object, isEntry }: Node, path: unknown, status: number | null): boolean {
  const isGraphQl =
    (status !== null && status < 300) || 'locations' in object || 'extensions' in object;
  const hasMessage =
    !!(object.message ?? object.msg) || (isList(object.errors) && isString(object.errors[0]));
  return !isGraphQl && (isEntry || (hasMessage && !asString(path).includes('/')));
}

function namesAField(node: Node, { value, word }: Member, status: number | null): boolean {
  if (word.name === 'path') {
    return (isList(value) || isString(value)) && isPathOfAField(node, value, status);
  }
  if (word.role !== 'field' && !(word.role === 'maybeField' && node.isEntry)) return false;
  if (!isString(value)) return isList(value) && !value.some(isObject);
  if (word.name === 'location') return !PART_OF_THE_REQUEST.test(value);
  return word.role === 'field' || !NAME_OF_AN_ERROR.test(value);
}

/** A list of segments is exact, where a name beside it may be only the last of them. */
const rankOf = ({ value, word }: Member): number =>
  word.name === 'path' && isList(value) ? 0 : word.rank;

/** The member by which an error names its field, if it has one. */
export function findFieldMember(node: Node, status: number | null): Member | undefined {
  let best: Member | undefined;
  const consider = (member: Member): void => {
    if (best && rankOf(best) <= rankOf(member)) return;
    if (namesAField(node, member, status)) best = member;
  };
  for (const member of node.members) {
    consider(member);
    if (!isObject(member.value) || !HOLDERS.includes(member.key)) continue;
    for (const [key, value] of Object.entries(member.value)) {
      const word = meaningOf(key);
      // In a map of errors under the holder, a list is the messages of a field with that name.
      const isName = word.role === 'field' && (isString(value) || word.name === 'keys');
      if (isName && word.name !== 'path') consider({ key, value, word });
    }
  }
  return best;
}

/** The paths that such a member gives. */
export function pathsOf({ object }: Node, { value, word }: Member): string[] {
  if (isList(value) && word.name.endsWith('s')) return value.map(toPath);
  const startsWithPart =
    word.name === 'loc' && isList(value) && PART_OF_THE_REQUEST.test(asString(value[0]));
  const path = toPath(startsWithPart ? value.slice(1) : value);
  // JSON Schema reports a missing key on its parent, and ajv-errors wraps that error in its own.
  const params = asObject(object.params);
  const { missingProperty } = isList(params.errors)
    ? asObject(asObject(params.errors[0]).params)
    : params;
  return [joinPath(path, asString(missingProperty))];
}
