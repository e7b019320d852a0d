import { asObject, asString, attempt, isList } from '../../support/values.js';

/** Frameworks' own markers for an error of the whole form: `__all__`, `non_field_errors`. */
const NO_FIELD_MARKER = /^(?:__\w+__|_schema|non_?field_?errors)$/i;
/** Keys of a map that hold errors and name no field: `_errors`, `formErrors`. */
const WRAPPER_KEY = /^(?:_(?!id)\w*|full_messages|nested)$|[Ee_]rrors$/;
/** These name no field where they hold messages, but may hold other fields too. */
const WHOLE_FORM_KEY = /^(?:base|general|global|root|failed|failure|denied|rejected|refused)$/;
/** A key that states a verdict is a code: `PasswordTooShort`, `ValidationError`. */
const VERDICT_KEY =
  /^(?:Duplicate|Invalid)[A-Z]|^[A-Z].{0,99}[a-z](?:Too[A-Z]|Invalid|Require[ds]|Mismatch|Error$|Exception$)/;

export const JSON_API_PREFIX = /^\/data(?:$|\/attributes|\/relationships)/;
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

/** The path that a key of a map stands for. Unlike a name that an error gives, it may be none. */
export function keyToPath(key: string, holdsFields: boolean): string {
  const namesNoField =
    WRAPPER_KEY.test(key) || (!holdsFields && (WHOLE_FORM_KEY.test(key) || VERDICT_KEY.test(key)));
  return namesNoField ? '' : toPath(key);
}

/** Drops the part of the request that a path starts with. A field may itself be named `body`. */
export const withoutTransport = (path: string): string =>
  path.replace(/^(?:body|json|query|querystring|params)\./, '');
