import { joinPath, keyToPath } from '../../../core/support/field-path.js';
import { isSentence } from '../../../core/support/text.js';
import { asObject, asString, isList, isObject, isString } from '../../../core/support/values.js';
import { isRecord, OPENS_AS_COMPLAINT } from './evidence.js';
import { takeNote } from './notes.js';
import {
  type BodyObject,
  type Member,
  type Place,
  type Position,
  type Walk,
  within,
} from './walk.js';

const isMap = (value: unknown): boolean => isObject(value) && !isList(value);

/** A form may have a field named `retryDelay`, whose messages are no wait. */
const mayBeMessages = (value: unknown): boolean => isList(value) || isSentence(value);

/** Does an entry name the field, or the row of an import, that it is about? */
export function namesFieldOrRow(entry: unknown): boolean {
  const { field, fieldName, row, line, error } = asObject(entry);
  // A comment on a file has a line and a message too.
  return isString(field ?? fieldName) || !!(row ?? (error && line));
}

/** `[{ field: 'email', message }]`: whatever key it stands under is a wrapper. */
const isListOfErrors = (value: unknown): boolean => isList(value) && namesFieldOrRow(value[0]);

function placeOfValue(position: Position, { value, name, role }: Member): Place {
  if (position.place === 'errors' || name === 'errors') return 'errors';
  // A form may have a field named `request` or `links`.
  if (role === 'aside' && !(isList(value) && OPENS_AS_COMPLAINT.test(asString(value[0]))))
    return 'aside';
  const isWrapper = !position.field && role === 'data' && isMap(value);
  return isWrapper ? 'data' : 'unnamed';
}

/** Reads an object whose keys are the names of fields. */
export function readFieldMap(walk: Walk, node: BodyObject): void {
  const { members, position, rowField } = node;
  // An entry in a list of errors that has several values and no message holds its particulars.
  const mayBeRecord = position.place !== 'errors' || (node.isEntry && members.length > 1);
  const isInRecord =
    mayBeRecord &&
    (position.isInRecord || isRecord(members, position.mayBeEcho || position.place === 'unnamed'));
  const around: Position = {
    ...position,
    place: isInRecord ? 'unnamed' : position.place,
    isInRecord,
  };
  for (const member of members) {
    const { key, value } = member;
    if (!mayBeMessages(value) && takeNote(walk, node, member)) continue;
    const place = placeOfValue(around, member);
    const isWrapper = place === 'data' || (place === 'unnamed' && isListOfErrors(value));
    const name = isWrapper ? '' : keyToPath(key, isMap(value));
    walk.visit(member, within(around, place, joinPath(rowField, name)));
  }
}

/** Reads an object whose keys are the names of the rules that its field broke, and so codes. */
export function readRuleMap(walk: Walk, { members, position, rowField }: BodyObject): void {
  const place = position.place === 'unnamed' ? 'unnamed' : 'errors';
  for (const member of members) {
    const before = walk.issues.length;
    walk.visit(member, within(position, place, rowField));
    for (const issue of walk.issues.slice(before))
      issue.codes = [...(issue.codes ?? []), member.key];
  }
}

/** Looks through data for ids, waits and what is named as errors. */
export function readAside(walk: Walk, node: BodyObject): void {
  const data = { ...node, position: within(node.position, 'aside') };
  for (const member of node.members) {
    if (takeNote(walk, data, member) || !isObject(member.value)) continue;
    walk.visit(member, within(node.position, member.name === 'errors' ? 'errors' : 'aside'));
  }
}
