import type { Issue } from '../../../core/read/body.js';
import { isAboutInput } from '../../../core/status.js';
import { joinPath, withoutTransport } from '../../../core/support/field-path.js';
import { asObject, asString, isList, isObject } from '../../../core/support/values.js';
import { codesAndTextsOf } from './codes-and-texts.js';
import { findFieldMember, namesItsPart, pathsOf } from './named-fields.js';
import { takeNote } from './notes.js';
import {
  addIssue,
  type BodyObject,
  type CodesAndTexts,
  inOrder,
  type Member,
  type Place,
  type Walk,
  within,
} from './walk.js';

/** The errors under one of this type are those of each alternative, and say less than it does. */
const ALTERNATIVES = /alternative|union/i;

/** One error of a body: what it states, and what it is about. */
interface BodyError extends BodyObject, CodesAndTexts {
  /** The member by which it names its field. */
  naming: Member | undefined;
  /** The field that the objects around it file it under. */
  outerField: string;
  /** The first of its fields, or empty. */
  field: string;
  fields: string[];
}

function outerFieldOf(
  node: BodyObject,
  isRow: boolean,
  hasCode: boolean,
  status: number | null,
): string {
  // Only a refusal of input files whole errors under fields. Elsewhere such a key is a wrapper.
  if (node.position.place === 'unnamed' && hasCode && !isAboutInput(status)) return '';
  return isRow ? node.rowField : node.position.field;
}

/** An error may repeat the name of the field that it is filed under. A child in a tree does not. */
function pathUnder({ self }: BodyObject, outer: string, name: string): string {
  const isRepeated = self.parent?.role !== 'children' && `.${outer}`.endsWith(`.${name}`);
  return isRepeated ? outer : joinPath(outer, name);
}

function describe(walk: Walk, node: BodyObject): BodyError {
  const { codes, texts } = codesAndTextsOf(node, walk);
  const hasCode = codes.length > 0;
  // A code that is filed under a field may name another one, which it was compared with.
  const isFiledCode = !texts.length && hasCode && !!node.position.field;
  const naming = isFiledCode ? undefined : findFieldMember(node, walk);
  const isRow = !texts.length && !hasCode && !naming;
  const outerField = outerFieldOf(node, isRow, hasCode, walk.status);
  const named = naming ? pathsOf(node, naming) : [];
  const fields = named.length
    ? named.map((name) => pathUnder(node, outerField, name))
    : [outerField];
  return { codes, texts, naming, outerField, field: fields[0] ?? '', fields, ...node };
}

/** What else such an error holds is the validator's own bookkeeping. */
function holdsNoErrors({ object, isEntry, texts, naming, field, outerField }: BodyError): boolean {
  const isOfAField = !!field && (isEntry || !!outerField) && naming?.role !== 'maybeField';
  return texts.length > 0 && (isOfAField || ALTERNATIVES.test(asString(object.type)));
}

/** The place of what an error holds under a name. */
function placeUnder({ value, name, role }: Member, isTreeNode: boolean, hasErrors: boolean): Place {
  // A single `cause` is the exception behind the message.
  if (name === 'cause') return isList(value) ? 'errors' : 'aside';
  if (role === 'text' || name === 'reason') return 'envelope';
  if (role === 'errors' || (role === 'children' && isTreeNode)) return 'errors';
  if (name === 'fields') return isList(value) && !isObject(value[0]) ? 'aside' : 'errors';
  // Beside errors, `data` is the part that succeeded, or an echo of the request.
  if (name === 'data' && hasErrors) return 'aside';
  return role === 'data' || name === 'status' ? 'data' : 'aside';
}

/** Reads what an error holds, and gives the validation messages that were among it. */
function readInner(walk: Walk, error: BodyError): Issue[] {
  const { object, members, position, texts, naming } = error;
  const before = walk.issues.length;
  const isLeaf = holdsNoErrors(error);
  const hasErrors = Object.keys(asObject(object.errors)).length > 0;
  // A summary's own field is no prefix for the errors under it.
  const field = texts.length ? error.outerField : error.field;
  for (const member of members.filter((candidate) => !takeNote(walk, error, candidate))) {
    const { key, value, name, role } = member;
    const mayHoldMore = isObject(value) || role === 'errors' || name === 'data';
    if (isLeaf ? name !== 'extensions' : !mayHoldMore) continue;
    const place = placeUnder(member, !!(naming ?? object.errors), hasErrors);
    // The name of a mutation whose payload lists errors is no field.
    const isPayload =
      position.place === 'unnamed' && key !== '_errors' && isList(value) && isObject(value[0]);
    walk.visit(member, within(position, place, isPayload ? '' : field));
  }
  return walk.issues.slice(before);
}

/** Does its text speak of the whole request, or only sum up the errors inside it? */
function isAboutTheRequest(error: BodyError, inner: Issue[]): boolean {
  const { field, position } = error;
  if (!field && (position.place === 'envelope' || position.place === 'data')) return true;
  return (
    !holdsNoErrors(error) && inner.some((issue) => !field || (issue.field && !issue.mayBeData))
  );
}

/** A code with no text marks its field only where a name says that errors stand there. */
const isAFieldsCode = ({ field, codes, position }: BodyError, inner: Issue[]): boolean =>
  !!field &&
  codes.length > 0 &&
  !inner.length &&
  position.place !== 'unnamed' &&
  !position.mayBeEcho;

function addIssues(walk: Walk, error: BodyError, codes: string[]): void {
  const { self, object, position, isEntry, naming, texts } = error;
  const { text = '', secondSentence } = texts[0] ?? {};
  const issue = {
    text,
    secondSentence,
    error: object,
    codes,
    isListed: isEntry,
    isInTopList:
      isEntry && 'message' in object && self.parent?.value === asObject(walk.data).errors,
    mayBeData: position.place === 'unnamed' && naming?.role !== 'field' && !error.codes.length,
  };
  const hasNoPrefix = !!naming && namesItsPart(error, naming);
  for (const path of error.fields)
    addIssue(walk, position, { field: hasNoPrefix ? path : withoutTransport(path), ...issue });
}

/** Reads an object that describes one error, and the errors inside it. */
export function readError(walk: Walk, node: BodyObject): void {
  const error = describe(walk, node);
  const { object, texts, field } = error;
  const before = walk.codes.length;
  for (const code of error.codes) walk.codes.push(Object.assign(code, { holder: object }));
  const inner = readInner(walk, error);

  // GraphQL keeps an error's code in its `extensions`.
  const codes = walk.codes
    .slice(before)
    .filter(({ holder }) => holder === object || holder === object.extensions);
  for (const code of codes) code.isOfField ||= !!field;

  if (texts.length && isAboutTheRequest(error, inner)) {
    for (const text of texts) walk.texts.push(text);
  } else if (texts.length || isAFieldsCode(error, inner)) {
    addIssues(
      walk,
      error,
      inOrder(codes).map(({ value }) => value),
    );
  }
}
