import { asObject, asString, isList, isObject } from '../../support/values.js';
import type { Issue } from './body.js';
import { isAboutInput } from '../../support/status.js';
import { joinPath } from './field-path.js';
import { findFieldMember, pathsOf } from './named-fields.js';
import { type Member, type Node, type Place, within } from './node.js';
import { takeNote } from './notes.js';
import { statementsOf } from './statements.js';
import { addIssue, inOrder, RANK_OF_A_FIELD, type Walk } from './walk.js';

/** The errors under one of this type are those of each alternative, and say less than it does. */
const ALTERNATIVES = /alternative|union/i;

/** The place of what an error holds under a name. */
function placeUnder({ value, word }: Member, isTreeNode: boolean, hasErrors: boolean): Place {
  const { name, role } = word;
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
function readInner(
  walk: Walk,
  node: Node,
  inner: Member[],
  field: string,
  isNamed: boolean,
): Issue[] {
  const { object, position } = node;
  const before = walk.facts.issues.length;
  const { errors } = object;
  const hasErrors = isObject(errors) && Object.keys(errors).length > 0;
  for (const member of inner) {
    const place = placeUnder(member, isNamed || !!errors, hasErrors);
    // The name of a mutation whose payload lists errors is no field.
    const isPayload =
      position.place === 'unnamed' &&
      member.key !== '_errors' &&
      isList(member.value) &&
      isObject(member.value[0]);
    walk.visit(member, within(position, place, isPayload ? '' : field));
  }
  return walk.facts.issues.slice(before);
}

/** Reads an object that describes one error, and the errors inside it. */
export function readError(walk: Walk, node: Node): void {
  const { object, members, position, isEntry } = node;
  const { codes, texts } = statementsOf(node, walk);
  const text = inOrder(texts)[0]?.text;
  // A code that is filed under a field may name another one, which it was compared with.
  const isFiledCode = !text && codes.length > 0 && !!position.field;
  const naming = isFiledCode ? undefined : findFieldMember(node, walk.status);
  // Only a refusal of input files whole errors under fields. Elsewhere such a key is a wrapper.
  const isWrapped = position.place === 'unnamed' && codes.length > 0 && !isAboutInput(walk.status);
  const filedUnder = text || naming || codes.length ? position.field : node.rowField;
  const outer = isWrapped ? '' : filedUnder;
  const named = naming ? pathsOf(node, naming) : [];
  // An error may repeat the name of the field that it is filed under.
  const fields = named.length
    ? named.map((name) => (`.${outer}`.endsWith(`.${name}`) ? outer : joinPath(outer, name)))
    : [outer];
  const [field = ''] = fields;
  for (const code of codes) {
    if (field) code.rank += RANK_OF_A_FIELD;
    walk.codes.push({ ...code, holder: object });
  }
  const ownCodes = inOrder(codes).map((code) => code.text);

  // What else a field's error holds is the validator's own bookkeeping.
  const isOfAField = field && (isEntry || outer) && naming?.word.role !== 'maybeField';
  const isLeaf = text && (isOfAField || ALTERNATIVES.test(asString(object.type)));
  const inner = members.filter((member) => {
    if (takeNote(walk, node, member)) return false;
    const { value, word } = member;
    if (isLeaf) return word.name === 'extensions';
    return isObject(value) || word.role === 'errors' || word.name === 'data';
  });
  // A summary's own field is no prefix for the errors under it.
  const nested = !inner.length ? [] : readInner(walk, node, inner, text ? outer : field, !!naming);
  if (!text) {
    const isBareCode =
      field &&
      !nested.length &&
      codes.length > 0 &&
      position.place !== 'unnamed' &&
      !position.mayBeEcho;
    if (isBareCode) addIssue(walk, { field, text: '', error: object, codes: ownCodes });
    return;
  }

  const isSummary = !isLeaf && nested.some((issue) => !field || (issue.field && !issue.doubt));
  const describesRequest = !field && (position.place === 'envelope' || position.place === 'data');
  if (isSummary || describesRequest) {
    for (const sentence of texts) walk.texts.push(sentence);
    return;
  }
  const isInTopList =
    isEntry && 'message' in object && node.self.parent?.value === asObject(walk.data).errors;
  const isEvident =
    position.place !== 'unnamed' || naming?.word.role === 'field' || codes.length > 0;
  const doubt = isEvident ? undefined : position;
  for (const path of fields)
    addIssue(walk, {
      field: path,
      text,
      error: object,
      codes: ownCodes,
      isInTopList,
      isListed: isEntry,
      doubt,
    });
}
