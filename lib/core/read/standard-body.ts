import { isAboutInput, isErrorStatus, isServerStatus } from '../status.js';
import {
  isHeaderOrCookie,
  isIndex,
  isJsonApiPointer,
  joinPath,
  partOfLoc,
  toPath,
  withoutTransport,
} from '../support/field-path.js';
import { MAX_CODE_LENGTH, MAX_FIELD_MESSAGES } from '../support/limits.js';
import { sureSignIn } from '../support/sure-signs.js';
import { isToken } from '../support/text.js';
import { attempt, isList, isObject, isText, peek, type UnknownObject } from '../support/values.js';
import { type Body, type BodyTree, type Code, type Issue, toTree } from './body.js';
import type { ReadBody } from './read.js';

/** The members in which one shape keeps the parts of an error. A dot leads into an object. */
interface StandardShape {
  name: string;
  code?: string[];
  text?: string[];
  field?: string[];
  /** These hold more errors: a list of them, or a map of fields. */
  errors?: string[];
}

/** An error is read by every row. If two rows find something, the earlier one is the more specific. */
export const STANDARD_SHAPES: StandardShape[] = [
  { name: 'OAuth', code: ['error'], text: ['error_description'] },
  { name: 'Paysera', errors: ['error_properties'] },
  { name: 'JSON:API', text: ['detail'], field: ['source.pointer', 'source.parameter'] },
  {
    name: 'message and code',
    code: ['code', 'errorCode'],
    text: ['message', 'error', 'statusMessage'],
    field: ['field', 'param', 'path', 'propertyPath'],
    errors: ['errors', 'issues', 'violations'],
  },
  { name: 'GraphQL', code: ['extensions.code'] },
  { name: 'FastAPI', text: ['msg'], field: ['loc'], errors: ['detail'] },
  {
    name: 'RFC 9457',
    code: ['type'],
    text: ['reason', 'title'],
    field: ['pointer', 'name'],
    errors: ['invalid-params'],
  },
];

/** Rails and Zod file the errors of a whole object under these keys. */
const WHOLE_FORM_KEYS = ['base', '_errors'];
/** GraphQL servers and Paysera give this code to their own faults. */
const INTERNAL_ERROR = /^internal_server_error$/i;

/** The values that an error has for one of its parts. It notes the shapes that they come from. */
function valuesFor(part: 'code' | 'text' | 'field', error: unknown, body: Body): unknown[] {
  return STANDARD_SHAPES.flatMap((shape) => {
    const values = (shape[part] ?? [])
      .map((path) => path.split('.').reduce(peek, error))
      .filter(Boolean);
    if (values.length) body.shapes.push(shape.name);
    return values;
  });
}

/** Reads one error, and adds its codes to the body. */
function readOneError(
  error: UnknownObject,
  field: string,
  body: Body,
): Issue & { texts: string[] } {
  const codes = valuesFor('code', error, body)
    .filter((code) => !isObject(code) && code !== true)
    .map(String)
    // Many APIs repeat the status as their code.
    .filter((code) => isToken(code) && !isErrorStatus(+code) && !/^about:|rfc\d/.test(code));
  const texts = valuesFor('text', error, body)
    .filter(isText)
    .filter((text) => !codes.includes(text));
  for (const value of codes) body.codes.push({ value, holder: error, isOfField: !!field });
  const isServerFault =
    codes.some((code) => INTERNAL_ERROR.test(code)) || isServerStatus(Number(error.status));
  return { field, text: texts[0] ?? '', texts, codes, error, isServerFault };
}

/** The path of the field that an error names. */
function fieldNamed(named: unknown, error: UnknownObject): string {
  const part = isList(named) && named === error.loc && partOfLoc(named);
  if (part) return isHeaderOrCookie(part) ? '' : toPath(named.slice(1));
  return isJsonApiPointer(named) ? toPath(named) : withoutTransport(toPath(named));
}

/** Reads an entry of a list of errors. `parent` is the field that the list stands under. */
function readListedError(entry: UnknownObject, parent: string, body: Body): void {
  // In GraphQL, `path` is a place in the query.
  const isGraphQl = 'locations' in entry || 'extensions' in entry;
  const path = isGraphQl ? '' : fieldNamed(valuesFor('field', entry, body)[0], entry);
  const issue = readOneError(entry, parent || (isIndex(path) ? '' : path), body);
  if (issue.text || issue.field)
    body.issues.push({ ...issue, isInTopList: !parent && 'message' in entry });
}

/** Reads a list of errors, a map of fields, or a value that one of these holds. */
function readErrors({ value, children, parent }: BodyTree, path: string, body: Body): void {
  const field = withoutTransport(path);
  // In `{ email: ['taken'] }`, the word may be a code that the app has a text for.
  if (isText(value)) body.issues.push({ field, text: value, codes: isToken(value) ? [value] : [] });
  if (!isObject(value)) return;
  // `{ email: { message: '…' } }` is one error. At the top, `message` may be a field of the form.
  const isOneError = isList(parent?.value) || (!!field && isText(value.message ?? value.msg));
  if (isOneError) return readListedError(value, field, body);
  for (const child of children) {
    const name = isList(value) || WHOLE_FORM_KEYS.includes(child.key) ? '' : toPath(child.key);
    readErrors(child, joinPath(path, name), body);
  }
}

/** Django REST framework and Rails send a map of fields with nothing around it. */
const holdsOnlyLists = ({ children }: BodyTree): boolean =>
  children.every(({ value }) => isList(value));

/** Reads the body itself, or the error that it wraps. The inner one is the more specific. */
function readEnvelope(tree: BodyTree, body: Body): void {
  const { value, children } = tree;
  if (!isObject(value)) return;
  for (const child of children) {
    const { key } = child;
    const isWrapper = (key === 'error' || key === 'detail') && !isList(child.value);
    // Paysera keeps other values than lists of messages there too, such as the wait.
    const mayHoldErrors = key !== 'error_properties' || holdsOnlyLists(child);
    if (isWrapper) readEnvelope(child, body);
    else if (holdsErrors(key) && mayHoldErrors) readErrors(child, '', body);
  }
  const issue = readOneError(value, fieldNamed(value.field ?? value.param, value), body);
  body.isServerFault ||= !!issue.isServerFault;
  if (issue.field) body.issues.push(issue);
  else body.sentences.push(...issue.texts.map((text) => ({ text })));
}

const holdsErrors = (key: string): boolean =>
  STANDARD_SHAPES.some(({ errors }) => errors?.includes(key));

/** A message's code holds no internals. The `type` of a problem may be a URL of the API. */
const mayBeStored = ({ value, holder }: Code): boolean =>
  value.length <= MAX_CODE_LENGTH && (value === peek(holder, 'type') || !sureSignIn(value));

/** Reads a body that is one sentence, or has one of the standard shapes. */
export const readStandardBody: ReadBody = ({ data, status }, onLimit) => {
  const { tree, texts } = toTree(data, onLimit);
  const body: Body = {
    codes: [],
    code: null,
    sentences: isText(data) ? [{ text: data }] : [],
    issues: [],
    texts,
    shapes: [],
    isServerFault: false,
    reference: peek(data, 'traceId') ?? peek(data, 'requestId'),
    resolved: peek(data, 'resolvedErrorMessage'),
  };
  attempt(() => {
    readEnvelope(tree, body);
    const isBare = isObject(data) && !body.issues.length && (isList(data) || holdsOnlyLists(tree));
    if (isBare && isAboutInput(status)) readErrors(tree, '', body);
  });
  const { codes, issues, isServerFault } = body;
  if (issues.length > MAX_FIELD_MESSAGES) onLimit('fieldMessages');

  // The codes of the whole request come before those of its fields.
  codes.sort((a, b) => Number(a.isOfField) - Number(b.isOfField));
  return {
    ...body,
    code: codes.find(mayBeStored)?.value ?? null,
    issues: issues.slice(0, MAX_FIELD_MESSAGES),
    isServerFault: isServerFault || (issues.length > 0 && issues.every((one) => one.isServerFault)),
  };
};
