import { isErrorStatus } from '../../support/status.js';
import { asObject, asString, type UnknownObject, isString } from '../../support/values.js';
import { isStockPhrase } from '../../support/stock-phrases.js';
import { isMachineCode, isToken } from '../../support/text.js';
import { readsAsMessage } from './evidence.js';
import type { Member, Node } from './node.js';
import type { Word } from './vocabulary.js';
import type { Statements, Walk } from './walk.js';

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

const SERVER_FAULT_CODE = /^(?:internal|(?:internal_?)?server_?error|internal_?error|-32603)$/i;
/** Only a reply with no error status needs these: GraphQL's, SOAP's, and a 5xx given in the body. */
const QUIET_FAULT_CODE =
  /^(?:DataFetchingException|unexpected|\w*:?unhandled|downstream\w+|\w+:Server|5\d\d)$/i;

/** Sorts a string that stands where a message could into a code, a text, or one of each. */
export function sortText(
  value: string,
  { name, rank }: Word,
  depth: number,
  into: Statements,
): void {
  const match = CODE_BEFORE_TEXT.exec(value);
  const code = match?.[1];
  const holder = name === 'error' || name === 'reason' ? name : 'message';
  // One small word is a code only under a name that often holds one.
  const isCode =
    (isMachineCode(value) && PLAIN_CODE.test(value)) ||
    (holder !== 'message' && /^[a-z\d]+$/.test(value));
  if (code || isCode)
    into.codes.push({ text: code ?? value, rank: CODE_RANKS[holder], tieBreak: 0 });
  if (isCode) return;
  // A nested error is more specific than its wrapper.
  into.texts.push({
    text: match?.[2] ?? value,
    rank: HEADING.test(value) ? Infinity : rank,
    tieBreak: -depth,
  });
}

function sourceOfCode({ value, word }: Member, isEntry: boolean): keyof typeof CODE_RANKS | false {
  const { name, role } = word;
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

function holdsMessage({ object, position }: Node, text: string, { name, role }: Word): boolean {
  if (faultsTheQuery(object, text)) return false;
  // Beside a real message, `details` elaborates for developers.
  if (name === 'details') return !object.message || isStockPhrase(asString(object.message));
  return (
    role === 'text' || (role === 'maybeText' && (position.place !== 'data' || readsAsMessage(text)))
  );
}

export function statementsOf(node: Node, { status, ancestors, facts }: Walk): Statements {
  const found: Statements = { codes: [], texts: [] };
  // Nested data may be an echo, so its depth is no merit.
  const depth = node.position.place === 'data' ? 0 : ancestors.length;
  for (const member of node.members) {
    const { value, word } = member;
    if (word.role === 'unknown' || !(isString(value) || typeof value === 'number')) continue;
    const text = `${value}`;
    if (!text || +text === status) continue;

    const mayClassify = word.role === 'code' || word.role === 'maybeCode' || word.name === 'error';
    if (mayClassify && word.name !== 'id') {
      facts.isServerFault ||=
        SERVER_FAULT_CODE.test(text) || (!isErrorStatus(status) && QUIET_FAULT_CODE.test(text));
    }
    const source = sourceOfCode(member, node.isEntry);
    if (source) {
      found.codes.push({
        // AWS puts a namespace in front: `com.amazonaws.dynamodb#ResourceInUse`.
        text: source === 'type' ? text.replace(/^[\w.]+#/, '') : text,
        rank: CODE_RANKS[source],
        tieBreak: word.rank,
        isType: word.name === 'type',
      });
    } else if (isString(value) && holdsMessage(node, value, word)) {
      sortText(value, word, depth, found);
    }
  }
  return found;
}
