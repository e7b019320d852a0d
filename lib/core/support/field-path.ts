import { isMachineCode, MAX_TEXT_LENGTH, toWords } from './text.js';
import { asObject, asString, attempt, isList } from './values.js';

/** Markers for an error of the whole form: `__all__`, `non_field_errors`, or no name as a map's key. */
const NO_FIELD_MARKER = /^(?:__\w+__|_schema|non_?field_?errors|null|undefined)$/i;
/** Keys of a map that hold errors and name no field: `_errors`, `formErrors`. */
const WRAPPER_KEY = /^(?:_(?!id)\w*|full_messages|nested)$|[Ee_]rrors$/;
/** A message under one of these keys is about the whole form. A map under it has ordinary fields. */
const WHOLE_FORM_KEY = /^(?:base|general|global|root|failed|failure|denied|rejected|refused)$/;
/** A key that states a verdict is a code: `PasswordTooShort`, `ValidationError`. */
const VERDICT_KEY =
  /^(?:Duplicate|Invalid)[A-Z]|^[A-Z].{0,99}[a-z](?:Too[A-Z]|Invalid|Require[ds]|Mismatch|Error$|Exception$)/;

const JSON_API_PREFIX = /^\/data(?:$|\/attributes|\/relationships)/;
const JSON_API_LINKAGE = /^(\/data\/relationships\/[^/]+)\/data\b.*/;

/** A path is repeated in each path under it, so a huge key would fill the memory. */
const MAX_PATH_LENGTH = 256;

export const joinPath = (parent: string, child: string): string =>
  (parent && child ? `${parent}.${child}` : parent + child).slice(0, MAX_PATH_LENGTH);

/** Standard Schema lets a segment be an object with a key. */
function segmentToPath(segment: unknown): string {
  const key = asObject(segment).key ?? segment;
  return typeof key === 'number' ? `${key}` : toPath(asString(key));
}

/** Writes a name, a JSON pointer, a bracket path or a list of segments with dots. */
export function toPath(value: unknown): string {
  if (isList(value)) return value.map(segmentToPath).reduce(joinPath, '');
  const name = asString(value);
  if (NO_FIELD_MARKER.test(name)) return '';
  // RFC 6901: a pointer in a URI fragment is percent-encoded.
  const pointer = name.startsWith('#') ? attempt(() => decodeURIComponent(name)) : name;
  return (pointer ?? name)
    .replace(/^[#$]/, '')
    .replace(JSON_API_LINKAGE, '$1')
    .replace(JSON_API_PREFIX, '')
    .split(/[./]|\[['"]?|['"]?\]/)
    .filter(Boolean)
    .join('.')
    .replace(/~1/g, '/')
    .replace(/~0/g, '~');
}

/** The path that a key of a map stands for. It is empty if the key does not name a field. */
export function keyToPath(key: string, holdsFields: boolean): string {
  const namesNoField =
    WRAPPER_KEY.test(key) || (!holdsFields && (WHOLE_FORM_KEY.test(key) || VERDICT_KEY.test(key)));
  return namesNoField ? '' : toPath(key);
}

/** The parts of a request. A path that goes on from one of them, as `body.age` does, loses it. */
const REQUEST_PART = /^(?:body|query|querystring|params|json)$/;
/** Forms have parents of these names too, so they count only where an error says that they are parts. */
const PART_IF_STATED = /^(?:path|form|file|headers?|cookies?)$/;

export const isRequestPart = (name: string): boolean =>
  REQUEST_PART.test(name) || PART_IF_STATED.test(name);

/** No user fills in these parts. */
export const isHeaderOrCookie = (part: string): boolean => /^(?:header|cookie)/.test(part);

/** Drops the part of the request that a path starts with. A field may itself be named `body`. */
export const withoutTransport = (path: string): string =>
  path.replace(/^(\w+)\./, (start, name: string) => (REQUEST_PART.test(name) ? '' : start));

/** The part of the request that opens FastAPI's `loc`, or empty. pydantic alone gives none. */
export function partOfLoc([first, next]: unknown[]): string {
  const name = asString(first);
  return (next === undefined ? name === 'body' : isRequestPart(name)) ? name : '';
}

/** After JSON:API's prefix, as after any stated part, `query.text` is a field named `query`. */
export const isJsonApiPointer = (name: unknown): boolean => JSON_API_PREFIX.test(asString(name));

/** Ajv, jsonschema and express-openapi-validator name the whole input: "data/age must …" */
const WHOLE_INPUT = /^(?:data|instance|request\.body)(?![^.])/;

/** The field that a validator names as the subject of its message. There, `body` alone is none. */
export function pathInText(name: string): string {
  const path = toPath(name)
    .replace(WHOLE_INPUT, 'body')
    .replace(/^request\.(?=query|params)/, '');
  return REQUEST_PART.test(path) ? '' : withoutTransport(path);
}

/** A place in a list, or a record's id in its stead. */
const ROW = /^(?:\d*|[\da-f-]{24,})$/i;

/** The words of the last name in a path: `items.0.unitPrice.2` gives `unit price`. */
export function nameOfField(path: string): string {
  if (!path) return '';
  const at = path.lastIndexOf('.');
  const last = path.slice(at + 1);
  return ROW.test(last) ? nameOfField(path.slice(0, Math.max(at, 0))) : toWords(last);
}

/** Is this part of a path a place in a list? */
export const isIndex = (part: string): boolean => /^\d+$/.test(part);

/** A path with its last name left empty: `items.0.qty` gives `items.0.`, and `tags.2` gives `.2`. */
export function withoutName(field: string): string {
  const parts = field.split('.');
  const at = parts.map(isIndex).lastIndexOf(false);
  return parts.map((part, index) => (index === at ? '' : part)).join('.');
}

/** `items.0.qty` is looked up as itself, `items.*.qty`, `items.qty` and `qty`. */
export function pathsFor(field: string): string[] {
  const parts = field.split('.');
  const names = parts.filter((part) => !isIndex(part));
  const wildcard = parts.map((part) => (isIndex(part) ? '*' : part));
  return [...new Set([field, wildcard.join('.'), names.join('.'), names.pop() ?? field])];
}

/** A name, or names joined as in `items[2].unit_price`, perhaps in quotes. */
const NAME_OR_PATH = /(["'`]?)([\w@-]+(?:\.[\w@-]+|\[\d+\])*)\1/g;

/**
 * Replaces a field's path, or the end of it, where a text writes it as a program does. A plain
 * word such as `email` is left alone, unless it is in quotes.
 */
export function replacePath(text: string, field: string, nameAt: (at: number) => string): string {
  const lastPart = field.slice(field.lastIndexOf('.') + 1);
  if (!field || text.length > MAX_TEXT_LENGTH || !text.includes(lastPart)) return text;
  return text.replace(NAME_OR_PATH, (found, quote: string, written: string, at: number) => {
    const path = written.replace(/\[(\d+)\]/g, '.$1');
    // A text that is nothing but the path is no sentence about it.
    const isTheField = `.${field}`.endsWith(`.${path}`) && /[a-z]/i.test(path) && found !== text;
    return isTheField && (quote || isMachineCode(path)) ? nameAt(at) : found;
  });
}
