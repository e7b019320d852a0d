import { isSentence, isToken } from '../../../core/support/text.js';
import { asObject, asString, isList, isObject, isString } from '../../../core/support/values.js';
import { readBatchItem } from './batch.js';
import { readError } from './read-error.js';
import { namesFieldOrRow, readAside, readFieldMap, readRuleMap } from './read-map.js';
import { type BodyObject, type Member, type Walk, within } from './walk.js';

/** One form that an object of a body may have. */
interface Shape {
  name: string;
  matches: (node: BodyObject, status: number | null) => boolean;
  read: (walk: Walk, node: BodyObject) => void;
}

/** `required`, `minLength`, `isEmpty`, `stringLengthTooShort`, but not `maxPrice` or `notBefore` */
const RULE_NAME =
  /^_?(?:required|invalid|unique|pattern|regex|m(?:in|ax)(?:_?(?:len|length|value|items))?|(?:is|not)_?(?:not)?(?:empty|blank|null|e?mail|digits|valid|unique|string|int|number))$|too_?(?:short|long|small|big)$/i;

const hasMessage = ({ members, isEntry, position }: BodyObject): boolean =>
  members.some(({ value, name, role }) => {
    if (!isString(value)) return false;
    if (name === 'reason' && position.place !== 'errors') return true;
    return role === 'text' || (role === 'maybeText' && isEntry);
  });

const hasCodeOrField = ({ members }: BodyObject): boolean =>
  members.some(({ value, name, role }) => {
    const mayBeOne = role === 'code' || role === 'field' || (role === 'maybeCode' && name !== 'id');
    // `{ type: 'Required' }` is a form's field named `type`.
    return mayBeOne && !!value && !isObject(value) && !isSentence(value) && value !== 'Required';
  });

/** Could this member be a form's field with its messages? */
function mayBeField({ key, value, role }: Member, { position }: BodyObject): boolean {
  if (isList(value)) return role !== 'text' && role !== 'errors' && key !== 'data';
  if (!isSentence(value) && !isObject(value)) return false;
  return (
    role === 'unknown' ||
    role === 'maybeField' ||
    (key === 'items' && position.place === 'envelope') ||
    (role === 'maybeText' && position.place !== 'envelope')
  );
}

const hasOtherFields = (node: BodyObject): boolean =>
  node.members.some((member) => mayBeField(member, node));

/** Does this member hold errors, as opposed to the messages of a field named `messages`? */
function holdsErrors({ key, value, role }: Member, node: BodyObject): boolean {
  if (key === 'errors') return true;
  if (!isObject(value)) return false;
  if (key === 'error') return !isList(value);
  // Zod's error has its issues as JSON in `message`.
  if (role === 'text') return isList(value) && isString(node.object[key]);
  if (role !== 'errors') return false;
  const { place, field } = node.position;
  const isCollection = isList(value)
    ? isObject(value[0])
    : place !== 'errors' && !('_errors' in value);
  return isCollection && (!field || (place === 'unnamed' && isList(value) && key !== '_errors'));
}

/** Does an object inside an error only point to help, by its type or by a link among the details? */
function isHelp(node: BodyObject): boolean {
  const { self, isEntry, object } = node;
  const holder = isEntry ? self.parent : self;
  const isLink =
    holder?.name === 'details' && isString(object.url ?? object.href) && !hasCodeOrField(node);
  const isOfTypeHelp = /(?:^|\.)(?:help|info)$/i.test(asString(object['@type'] ?? object.type));
  return (isLink || isOfTypeHelp) && !!asObject(holder?.parent?.value).message;
}

/** The first shape that matches an object reads it. */
export const SHAPES: Shape[] = [
  {
    // { results: [{ success: false, error: '…' }] }, on a 207
    name: 'item of a batch',
    matches: ({ isEntry, position }, status) =>
      status === 207 && isEntry && position.place !== 'errors',
    read: readBatchItem,
  },
  {
    // { anyName: [{ field: 'email', message: '…' }] }
    name: 'field error under an unknown name',
    matches: ({ position, isEntry, object, members }) =>
      position.place === 'aside' &&
      isEntry &&
      namesFieldOrRow(object) &&
      members.some(({ role, value }) => role === 'text' && isString(value)),
    read: (walk, node) => readError(walk, { ...node, position: within(node.position, 'errors') }),
  },
  {
    // { message: '…', user: { bio: '…' } }
    name: 'data beside the error',
    matches: ({ position }) => position.place === 'aside',
    read: readAside,
  },
  {
    // { '@type': 'type.googleapis.com/google.rpc.DebugInfo', detail: '…' }
    name: 'details for developers',
    matches: ({ object }) => /debug/i.test(asString(object['@type'])),
    read: readAside,
  },
  {
    // { message: '…', details: [{ description: 'Learn more', url: '…' }] }
    name: 'help beside a message',
    matches: isHelp,
    read: readAside,
  },
  {
    // { errors: [ … ] }, { error: { … } }
    name: 'wrapper of errors',
    matches: (node) => node.members.some((member) => holdsErrors(member, node)),
    read: readError,
  },
  {
    // { data: { id: 5, name: 'Spring sale' } }
    name: 'record',
    matches: (node) =>
      (node.position.place === 'data' || node.position.place === 'unnamed') &&
      (typeof node.object.id === 'number' || isToken(asString(node.object.id))) &&
      !(hasMessage(node) && 'code' in node.object),
    read: readAside,
  },
  {
    // { password: { minLength: '…' } }
    name: 'messages by rule',
    matches: ({ self, members, position }) =>
      self.name === 'constraints' ||
      (!!position.field &&
        members.some(({ key, value }) => isSentence(value) && RULE_NAME.test(key))),
    read: readRuleMap,
  },
  {
    // { errors: { message: '…', email: '…' } }. A message and a code together describe an error.
    name: 'form with a field named message or code',
    matches: (node) =>
      node.position.place === 'errors' &&
      !node.position.field &&
      !node.isEntry &&
      hasMessage(node) !== hasCodeOrField(node) &&
      hasOtherFields(node),
    read: readFieldMap,
  },
  {
    // { code: 'sold_out', message: '…' }, { field: 'email', message: '…' }, { extensions: { code: 'FORBIDDEN' } }
    name: 'error',
    matches: (node) =>
      hasMessage(node) || hasCodeOrField(node) || isString(asObject(node.object.extensions).code),
    read: readError,
  },
  {
    // { age: { messages: ['…'] } }
    name: 'list of messages',
    matches: (node) =>
      // A form may have a field named `cause`, and others beside one named `reasons`.
      node.members.some(({ role, name }) => role === 'errors' && name !== 'cause') &&
      node.members.every(({ value, role }) => role === 'errors' || !isObject(value)) &&
      !(node.position.place === 'errors' && !node.position.field && hasOtherFields(node)),
    read: readError,
  },
  {
    // { email: ['…'], age: '…' }
    name: 'map of fields',
    matches: (node) =>
      (node.position.place !== 'envelope' && node.position.place !== 'data') ||
      hasOtherFields(node),
    read: readFieldMap,
  },
  {
    // { title: '…' }, { data: { … } }
    name: 'envelope',
    matches: () => true,
    read: readError,
  },
];
