import { isAboutInput } from '../../support/status.js';
import { isToken } from '../../support/text.js';
import { asString } from '../../support/values.js';
import { toPath } from './field-path.js';
import type { Member, Position } from './node.js';
import { addIssue, type Walk } from './walk.js';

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
