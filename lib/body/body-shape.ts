import { asBag, asString, type Bag, isList, isObject, isString } from '../support/values.js';
import { joinPath, toPath } from './field-path.js';
import { isToken } from '../text/server-text.js';
import { Role, type Word } from './vocabulary.js';

/** Where in a body a value stands, which decides what its texts are taken for. */
export const enum Place {
  /** Outside any error: only waits, ids and named lists of errors count. */
  Aside,
  /** The body itself, or a nested error. Its texts describe the failure. */
  Envelope,
  /** An envelope that may as well hold an echo of the request. */
  Data,
  /** Under a key that may or may not be a field's name. */
  Guess,
  /** In an array that stands where a message could. */
  List,
  /** Under a key that says it holds errors. */
  Errors,
}

export interface Member {
  key: string;
  value: unknown;
  word: Word;
}

export const placeInList = (place: Place): Place =>
  place === Place.Envelope ? Place.List : place === Place.Data ? Place.Guess : place;

/** The place of an error's member. `named` holds the fields that the error names. */
export function placeUnder(
  { name, role }: Word,
  error: Bag,
  place: Place,
  named: string[] | undefined,
): Place {
  if (name === 'violations') return Place.Errors;
  if (place === Place.Aside || (name === 'fields' && named?.length)) return Place.Aside;
  if (role === Role.Text) return Place.Envelope;
  if (
    role === Role.Errors ||
    name === 'fields' ||
    (role === Role.Branch && (named || error.errors))
  )
    return Place.Errors;
  // Beside errors, `data` is the part that succeeded, or an echo of the request.
  if (name === 'data' && Object.keys(asBag(error.errors)).length) return Place.Aside;
  return role === Role.Data || name === 'status' ? Place.Data : Place.Aside;
}

/** A list of errors or a map of them, as opposed to the errors of a field named `messages`. */
const isCollection = (value: unknown, place: Place): boolean =>
  isList(value)
    ? isObject(value[0])
    : isObject(value) && place !== Place.Errors && !('_errors' in value);

/** Are this object's keys the names of fields, or does it describe one error? */
export function isFieldMap(
  members: Member[],
  place: Place,
  path: string,
  inArray: boolean,
): boolean {
  let hasText = false;
  let hasCodeOrField = false;
  let hasOtherMessage = false;
  for (const { key, value, word } of members) {
    const { role } = word;
    const isSentence = isString(value) && !isToken(value);
    const holdsErrors = role === Role.Errors && !path && isCollection(value, place);
    if (holdsErrors || key === 'errors' || (key === 'error' && isObject(value) && !isList(value)))
      return false;
    if (isString(value) && (role === Role.Text || (role === Role.WeakText && inArray))) {
      hasText = true;
    } else if (isSentence || isObject(value)) {
      hasOtherMessage ||= isList(value)
        ? role !== Role.Text && role !== Role.Errors && key !== 'data'
        : role === Role.Unknown ||
          role === Role.WeakField ||
          (role === Role.WeakText && place !== Place.Envelope);
    } else if (role >= Role.Code && role <= Role.Field && value && value !== 'Required') {
      hasCodeOrField = true;
    }
  }
  // A form may have a `message` or a `type` field among others, but both together describe an error.
  if (hasText || hasCodeOrField) {
    return (
      hasText !== hasCodeOrField && hasOtherMessage && place === Place.Errors && !path && !inArray
    );
  }
  return hasOtherMessage || place >= Place.Guess;
}

/** The fields that an error names, or `undefined` if it has no place for any. */
export function fieldsOf(
  error: Bag,
  members: Member[],
  inArray: boolean,
  status: number | null,
): string[] | undefined {
  const isGraphQl = status! < 300 || 'locations' in error || 'extensions' in error;
  const { pointer, parameter } = asBag(error.source);
  const { field, argumentName } = asBag(error.extensions);
  let named =
    pointer ??
    parameter ??
    field ??
    argumentName ??
    asBag(error.meta).param_name ??
    asBag(error.validation).keys;
  let name = 'keys';
  let best = named ? 0 : Infinity;
  for (const { value, word } of members) {
    const isField = word.role === Role.Field || (word.role === Role.WeakField && inArray);
    if (!isField || word.rank > best) continue;
    // A `path` may also be the request's URL, a procedure's name or a place in a GraphQL query.
    const isRoute = !inArray && (asString(value).includes('/') || !(error.message ?? error.msg));
    if (word.name === 'path' && (isGraphQl || isRoute)) continue;
    if (
      isList(value)
        ? word.name === 'path' || !value.some(isObject)
        : isString(value) && (value !== 'body' || word.name !== 'location')
    ) {
      named = value;
      ({ name, rank: best } = word);
    }
  }
  if (named == null) return;
  if (isList(named) && name.endsWith('s')) return named.map(toPath);
  // A `loc` starts with the part of the request. JSON Schema reports a missing key on its parent.
  const path = toPath(name === 'loc' && isList(named) && named.length ? dropPart(named) : named);
  return [joinPath(path, asString(asBag(error.params).missingProperty))];
}

const dropPart = (location: unknown[]): unknown[] =>
  location.slice(+/^(?:body|query|path|header|cookie)$/.test(asString(location[0])));
