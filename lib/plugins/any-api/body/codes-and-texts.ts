import { isErrorStatus } from '../../../core/status.js';
import { isStatusPhrase } from '../../../core/support/status-phrases.js';
import { isMachineCode, isSentence, isToken, MAX_TEXT_LENGTH } from '../../../core/support/text.js';
import { asObject, asString, isString, type UnknownObject } from '../../../core/support/values.js';
import { readsAsMessage } from './evidence.js';
import { secondSentenceOf } from './second-sentence.js';
import type { KnownKey } from './vocabulary.js';
import {
  type BodyObject,
  type CodesAndTexts,
  inOrder,
  type Member,
  type RankedText,
  type Walk,
} from './walk.js';

/** Where a code may stand, most specific first. */
const CODE_RANKS = { error: 0, named: 1, message: 2, number: 3, reason: 4, type: 5 };

/** `WEAK_PASSWORD : Pick a longer one` */
const CODE_BEFORE_TEXT = /^([A-Z]+_[A-Z\d_]+) ?: (.+)/;
/** A message may also be one URL or path, which is no code. */
const PLAIN_CODE = /^\w[\w.-]*(?:\/[\w-]+)?$/;
/** "Basket Error" says less than any sentence beside it. */
const HEADING = /^\w+ (?:server )?error$/i;
/** Types that stand in for none: RFC 9457's default, a link to an RFC, a protobuf message's name. */
const STAND_IN_TYPE = /^about:|rfc\d|google\.rpc\./;
/** An `id` is a code if it is made of words: `auth.wrong_password`. */
const WORDS_ALONE = /^[a-z]+[._][a-z._]+$/i;

const SERVER_FAULT_CODE =
  /^(?:internal|(?:internal_?)?server_?error|internal_?error|data_loss|-32603)$/i;
/** Only a reply with no error status needs these: GraphQL's, SOAP's, a stream's, and a 5xx given in the body. */
const QUIET_FAULT_CODE =
  /^(?:DataFetchingException|unexpected|\w*:?unhandled|downstream\w+|\w+:Server|(?:api|overloaded)_error|5\d\d)$/i;

/** Sorts a string that stands where a message could into a code, a text, or one of each. */
export function sortText(
  value: string,
  { name, rank }: KnownKey,
  depth: number,
  into: CodesAndTexts,
): void {
  const match = CODE_BEFORE_TEXT.exec(value);
  const code = match?.[1];
  const holder = name === 'error' || name === 'reason' ? name : 'message';
  // One small word is a code only under a name that often holds one.
  const isCode =
    (isMachineCode(value) && PLAIN_CODE.test(value)) ||
    (holder !== 'message' && /^[a-z\d]+$/.test(value));
  if (code || isCode)
    into.codes.push({ value: code ?? value, rank: CODE_RANKS[holder], tieBreak: 0 });
  if (isCode) return;
  // A nested error is more specific than its wrapper.
  into.texts.push({
    text: match?.[2] ?? value,
    name,
    rank: HEADING.test(value) ? Infinity : rank,
    tieBreak: -depth,
  });
}

function sourceOfCode(
  { value, name, role }: Member,
  isEntry: boolean,
): keyof typeof CODE_RANKS | false {
  if (typeof value === 'number') {
    return (name === 'error' || (role === 'code' && name !== 'statuscode')) && 'number';
  }
  const text = asString(value);
  if (role === 'code') return isToken(text) && 'named';
  if (name === 'id') return WORDS_ALONE.test(text) && 'type';
  const mayBeCode = role === 'maybeCode' || (name === 'name' && !isEntry);
  return (
    mayBeCode && isMachineCode(text) && !isErrorStatus(+text) && !STAND_IN_TYPE.test(text) && 'type'
  );
}

/**
 * A GraphQL error that points into the query but at no field of the result faults the query itself.
 * Some servers drop `path` from every error, so it must quote a name too.
 */
const faultsTheQuery = (error: UnknownObject, text: string): boolean =>
  text.includes('"') && !!asObject(error.locations).length && !error.path;

function holdsMessage(
  { object, position }: BodyObject,
  text: string,
  { name, role }: KnownKey,
): boolean {
  if (faultsTheQuery(object, text)) return false;
  // Beside a real message, `details` elaborates for developers.
  if (name === 'details')
    return !object.message || isStatusPhrase(asString(object.message).slice(0, MAX_TEXT_LENGTH));
  return (
    role === 'text' || (role === 'maybeText' && (position.place !== 'data' || readsAsMessage(text)))
  );
}

function blamesTheServer(
  { name, role }: Member,
  text: string,
  node: BodyObject,
  status: number | null,
): boolean {
  const mayClassify =
    role === 'code' || name === 'error' || (role === 'maybeCode' && name !== 'id');
  // An entry may have a status of its own, where a code of 500 could mean anything.
  const hasServerStatus =
    node.isEntry && name.startsWith('status') && isErrorStatus(+text) && +text >= 500;
  return (
    mayClassify &&
    (hasServerStatus ||
      SERVER_FAULT_CODE.test(text) ||
      (!isErrorStatus(status) && QUIET_FAULT_CODE.test(text)))
  );
}

/** Puts an error's texts in order, and gives the first its second sentence. A status phrase gives way to that. */
function addSecondSentence({ object }: BodyObject, texts: RankedText[]): void {
  const [first] = inOrder(texts);
  const secondSentence = secondSentenceOf(object, texts);
  if (!first || !secondSentence) return;
  const saysNothing = isSentence(first.text) && isStatusPhrase(first.text) && texts.length === 1;
  if (saysNothing) texts.unshift({ ...first, text: secondSentence });
  else first.secondSentence = secondSentence;
}

/** The codes and the texts in an error's own members. */
export function codesAndTextsOf(node: BodyObject, walk: Walk): CodesAndTexts {
  const found: CodesAndTexts = { codes: [], texts: [] };
  // Nested data may be an echo, so its depth is no merit.
  const depth = node.position.place === 'data' ? 0 : walk.ancestors.length;
  for (const member of node.members) {
    const { value, name, rank } = member;
    const text = typeof value === 'number' ? `${value}` : asString(value);
    if (!name || !text || +text === walk.status) continue;

    walk.isServerFault ||= blamesTheServer(member, text, node, walk.status);
    const source = sourceOfCode(member, node.isEntry);
    if (source) {
      found.codes.push({
        // AWS puts a namespace in front: `com.amazonaws.dynamodb#ResourceInUse`.
        value: source === 'type' ? text.replace(/^[\w.]+#/, '') : text,
        rank: CODE_RANKS[source],
        tieBreak: rank,
        isType: name === 'type',
      });
    } else if (isString(value) && holdsMessage(node, value, member)) {
      sortText(value, member, depth, found);
    }
  }
  addSecondSentence(node, found.texts);
  return found;
}
