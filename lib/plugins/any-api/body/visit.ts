import { parseJson } from '../../../core/read/decode.js';
import { isIndex, joinPath, withoutTransport } from '../../../core/support/field-path.js';
import { MAX_BODY_BYTES, MAX_NESTING } from '../../../core/support/limits.js';
import { isToken } from '../../../core/support/text.js';
import {
  isList,
  isObject,
  isString,
  peek,
  type UnknownObject,
} from '../../../core/support/values.js';
import { sortText } from './codes-and-texts.js';
import { readsAsMessage } from './evidence.js';
import { namesMissingFields, readMissingFields, rowOf } from './named-fields.js';
import { SHAPES } from './shapes.js';
import { lookUpKey, UNKNOWN_KEY } from './vocabulary.js';
import {
  addIssue,
  type BodyObject,
  type Member,
  type Place,
  type Position,
  toMember,
  type Walk,
  within,
} from './walk.js';

/** An array turns one message into a list of them, and data into what may be messages. */
const PLACE_OF_ENTRIES: Partial<Record<Place, Place>> = { envelope: 'list', data: 'unnamed' };

/** Opens the JSON in a string, or else notes the string for patterns. */
export function openJson(walk: Walk, member: Member, mayBeJson: boolean): Member {
  const { value } = member;
  if (!isString(value)) return member;
  // A long string costs as much as many values.
  walk.budget -= Math.min(value.length, MAX_BODY_BYTES) / 16;
  if (mayBeJson && walk.budget >= 0) member.value = parseJson(value, walk.onLimit);
  if (isString(member.value)) walk.notes.texts.push(member as Member<string>);
  return member;
}

function readMember(walk: Walk, parent: Member, key: string, place: Place): Member {
  const known = lookUpKey(key);
  const { name, role } = known;
  let value = peek(parent.value, key);
  // A text may come with its language: `{ lang, value }` in OData, `{ locale, message }` in google.rpc.
  if (role === 'text' && isObject(value) && (value.lang ?? value.locale)) {
    value = value.value ?? value.message ?? value;
  }
  const mayHoldErrors = role === 'text' || role === 'errors' || name === 'data';
  return openJson(walk, toMember(key, value, known, parent), mayHoldErrors && place !== 'aside');
}

function readText(walk: Walk, { parent }: Member, text: string, position: Position): void {
  const { place, field } = position;
  if (place === 'aside') return;
  if (field || (place !== 'envelope' && place !== 'data')) {
    addIssue(walk, position, {
      field: withoutTransport(field),
      text,
      // One word under a field may be its code.
      codes: field && isToken(text) ? [text] : [],
      mayBeData: place === 'unnamed' || place === 'data',
      isListed: isList(parent?.value),
    });
  } else if (isNaN(+text) && (place === 'envelope' || readsAsMessage(text))) {
    sortText(text, UNKNOWN_KEY, 0, walk);
  }
}

/** An entry that classes itself as the server's fault hides its own texts, and not its siblings'. */
function readEntry(walk: Walk, entry: Member, position: Position): void {
  const { isServerFault, issues, texts } = walk;
  const [issuesBefore, textsBefore] = [issues.length, texts.length];
  walk.isServerFault = false;
  visit(walk, entry, position);
  if (walk.isServerFault) {
    walk.hasFaultyEntry = true;
    for (const own of [...issues.slice(issuesBefore), ...texts.slice(textsBefore)])
      own.isServerFault = true;
  }
  walk.isServerFault = isServerFault;
}

function readList(walk: Walk, self: Member, list: unknown[], position: Position): void {
  if (namesMissingFields(walk, self)) return readMissingFields(walk, list, position);
  const { place, field } = position;
  for (let at = 0; at < list.length; at++) {
    if (--walk.budget < 0) return walk.onLimit('bodyValues');
    const entry = toMember(`${at}`, list[at], UNKNOWN_KEY, self);
    // Several lists in a field's list are the rows of a grid.
    const isRow = field && list.length > 1 && isList(entry.value);
    const inner = within(
      position,
      PLACE_OF_ENTRIES[place] ?? place,
      isRow ? joinPath(field, entry.key) : field,
    );
    readEntry(walk, openJson(walk, entry, place !== 'aside'), inner);
  }
}

/** In a list of rows, as opposed to a list of errors, the index is part of the path. */
function isRowOfAForm(walk: Walk, list: unknown[], keys: string[], field: string): boolean {
  // Some validators give the index as a key, and wrap each level in a list with its own messages.
  const isWrapper = list.length === 1 || isString(list[0]);
  const hasIndexAlready = isWrapper && (isIndex(keys[0] ?? '') || /\.\d+$/.test(field));
  return !hasIndexAlready && (!!field || list === walk.data);
}

function readObject(walk: Walk, self: Member, object: UnknownObject, position: Position): void {
  const { place, field } = position;
  const keys = Object.keys(object);
  walk.budget -= keys.length;
  const list = self.parent?.value;
  const isEntry = isList(list);
  const row = isEntry ? rowOf(object) : undefined;
  const hasIndex = isEntry && row === undefined && isRowOfAForm(walk, list, keys, field);
  const node: BodyObject = {
    self,
    object,
    members: keys.map((key) => readMember(walk, self, key, place)),
    position: row === undefined ? position : { ...position, row },
    isEntry,
    rowField: hasIndex ? joinPath(field, self.key) : field,
  };
  for (const { name, matches, read } of SHAPES) {
    if (!matches(node, walk.status)) continue;
    walk.notes.shapes.push(name);
    return read(walk, node);
  }
}

/** Reads one value of a body, within the limits. */
export function visit(walk: Walk, member: Member, position: Position): void {
  const { ancestors, onLimit } = walk;
  const { value } = member;
  if (walk.budget < 0) return onLimit('bodyValues');
  if (isString(value)) return readText(walk, member, value, position);
  if (!isObject(value) || ancestors.includes(value) || ArrayBuffer.isView(value)) return;
  if (ancestors.length === MAX_NESTING) return onLimit('nesting');
  ancestors.push(value);
  try {
    if (isList(value)) readList(walk, member, value, position);
    else readObject(walk, member, value, position);
  } catch {
    // A getter or a proxy that throws costs only its own object.
  }
  ancestors.pop();
}
