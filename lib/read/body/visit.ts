import { parseJson } from '../reply/decode.js';
import { MAX_BODY_BYTES, MAX_NESTING } from '../../support/limits.js';
import { type UnknownObject, isList, isObject, isString, peek } from '../../support/values.js';
import { readsAsMessage } from './evidence.js';
import { joinPath } from './field-path.js';
import { type Member, type Node, type Place, type Position, within } from './node.js';
import { SHAPES } from './shapes.js';
import { sortText } from './statements.js';
import { NO_WORD, meaningOf } from './vocabulary.js';
import { addIssue, type Walk } from './walk.js';

/** An array turns one message into a list of them, and data into what may be messages. */
const PLACE_OF_ENTRIES: Partial<Record<Place, Place>> = { envelope: 'list', data: 'unnamed' };

/** Opens the JSON in a string, or else notes the string for patterns. */
export function open(walk: Walk, member: Member, mayBeJson: boolean): Member {
  const { value } = member;
  if (!isString(value)) return member;
  // A long string costs as much as many values.
  walk.budget -= Math.min(value.length, MAX_BODY_BYTES) / 16;
  if (mayBeJson && walk.budget >= 0) member.value = parseJson(value, walk.onLimit);
  if (isString(member.value)) walk.facts.texts.push(member as Member<string>);
  return member;
}

function memberOf(walk: Walk, parent: Member, key: string, place: Place): Member {
  const word = meaningOf(key);
  let value = peek(parent.value, key);
  // A text may come with its language: `{ lang, value }` in OData, `{ locale, message }` in google.rpc.
  if (word.role === 'text' && isObject(value) && (value.lang ?? value.locale)) {
    value = value.value ?? value.message ?? value;
  }
  const mayHoldErrors = word.role === 'text' || word.role === 'errors' || word.name === 'data';
  return open(walk, { key, value, word, parent }, mayHoldErrors && place !== 'aside');
}

function readText(walk: Walk, { parent }: Member, text: string, position: Position): void {
  const { place, field } = position;
  if (place === 'aside') return;
  if (field || (place !== 'envelope' && place !== 'data')) {
    const isNamed = place !== 'unnamed' && place !== 'data';
    const doubt = isNamed ? undefined : position;
    addIssue(walk, { field, text, doubt, isListed: isList(parent?.value) });
  } else if (isNaN(+text) && (place === 'envelope' || readsAsMessage(text))) {
    sortText(text, NO_WORD, 0, walk);
  }
}

function readList(walk: Walk, self: Member, list: unknown[], position: Position): void {
  const { place } = position;
  const inner = within(position, PLACE_OF_ENTRIES[place] ?? place);
  for (let at = 0; at < list.length; at++) {
    if (--walk.budget < 0) return walk.onLimit('bodyValues');
    const entry = { key: `${at}`, value: list[at], word: NO_WORD, parent: self };
    visit(walk, open(walk, entry, place !== 'aside'), inner);
  }
}

function readObject(walk: Walk, self: Member, object: UnknownObject, position: Position): void {
  const { place, field } = position;
  const keys = Object.keys(object);
  walk.budget -= keys.length;
  const isEntry = isList(self.parent?.value);
  // In a list of rows, as opposed to a list of errors, the index is part of the path.
  const hasIndex =
    isEntry &&
    (/^\d+$/.test(keys[0] ?? '') || (/\.\d+$/.test(field) && !isList(self.parent?.parent?.value)));
  const isRow = isEntry && !hasIndex && (field || self.parent?.value === walk.data);
  const node: Node = {
    self,
    object,
    members: keys.map((key) => memberOf(walk, self, key, place)),
    position,
    isEntry,
    rowField: isRow ? joinPath(field, self.key) : field,
  };
  for (const { name, matches, read } of SHAPES) {
    if (!matches(node)) continue;
    walk.facts.shapes.push(name);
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
