import { asBag, asString, isList, isString } from '../support/values.js';

/** Keys under which frameworks file an error of the whole form, or of the field above. */
const NO_FIELD = /^(?:base|_(?!id)\w*|full_messages|general|global|root|nested)$|[Ee_]rrors$/;

/** A key that states a verdict is a code: `PasswordTooShort`, `ValidationError`, `isEmpty`. */
const VERDICT =
  /^isEmpty$|(?:^Duplicate|^not|Invalid|[a-z]Too)[A-Z]|^[A-Z].{0,99}[a-z]{3}(?:Require[ds]|Mismatch|Error$|Exception$)/;

/** A path is repeated in each path under it, so a huge key would fill the memory. */
const MAX_PATH_LENGTH = 256;

export const joinPath = (parent: string, child: string | number): string =>
  (parent && child !== '' ? `${parent}.${child}` : `${parent}${child}`).slice(0, MAX_PATH_LENGTH);

/** Writes a key, a JSON pointer, a bracket path or a list of segments with dots. */
export function toPath(value: unknown): string {
  if (isList(value)) {
    // Standard Schema lets a segment be an object with a key.
    return value
      .map((segment) => asBag(segment).key ?? segment)
      .reduce<string>(
        (path, key) => joinPath(path, typeof key === 'number' ? key : toPath(asString(key))),
        '',
      );
  }
  if (!isString(value) || NO_FIELD.test(value) || VERDICT.test(value)) return '';
  if (!/^\.|[#$/[]/.test(value)) return value;
  return value
    .replace(/^#?\/data(?:$|\/(?:attributes|relationships))|^[#$]/, '')
    .split(/[./[\]]/)
    .filter(Boolean)
    .join('.')
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');
}

/** Drops the part of the request that a path starts with. A field may itself be named `body`. */
export const withoutTransport = (path: string): string =>
  path.replace(/^(?:body|json|query|params)\./, '');
