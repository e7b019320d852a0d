import { parseXml } from '../reply/xml.js';
import { MAX_BODY_VALUES, type OnLimit } from '../../support/limits.js';
import { isString } from '../../support/values.js';
import { isPrivateName, isTellingCode } from '../../support/private-names.js';
import type { Body, Issue } from './body.js';
import { keepEvident } from './evidence.js';
import type { Position } from './node.js';
import { open, visit } from './visit.js';
import { NO_WORD } from './vocabulary.js';
import { inOrder, RANK_OF_A_FIELD, type Walk } from './walk.js';

const TOP: Position = { place: 'envelope', field: '', mayBeEcho: false, isInRecord: false };

/** Drops what is filed under a host or a secret, and what repeats a field's message without it. */
function withoutStrays(issues: Issue[]): Issue[] {
  let placed: Set<string> | undefined;
  return issues.filter(({ field, text }) => {
    if (field) return !isPrivateName(field);
    placed ??= new Set(issues.filter((issue) => issue.field).map((issue) => issue.text));
    return !placed.has(text);
  });
}

/** Reads a parsed body by its shape. */
export function readBody(data: unknown, status: number | null, onLimit: OnLimit): Body {
  // Every member is set from the start, as an object that grows later is slow to read.
  const facts: Body = {
    codes: [],
    code: null,
    sentences: [],
    issues: [],
    texts: [],
    shapes: [],
    isServerFault: false,
    wait: undefined,
    reference: undefined,
    resolved: undefined,
  };
  const walk: Walk = {
    data,
    status,
    onLimit,
    facts,
    codes: [],
    texts: [],
    ancestors: [],
    budget: MAX_BODY_VALUES,
    visit: (member, position) => visit(walk, member, position),
  };
  const value = (isString(data) && parseXml(data)) || data;
  walk.visit(open(walk, { key: '', value, word: NO_WORD }, false), TOP);

  const codes = inOrder(walk.codes);
  facts.codes = codes.map(({ text, holder, rank }) => ({
    value: text,
    holder,
    isOfField: rank >= RANK_OF_A_FIELD,
  }));
  facts.code = codes.find(({ text, isType }) => isTellingCode(text, isType))?.text ?? null;
  facts.sentences = inOrder(walk.texts).map(({ text }) => ({ text }));
  if (facts.issues.some((issue) => issue.doubt)) {
    const said = codes
      .filter(({ rank }) => rank < RANK_OF_A_FIELD)
      .map(({ text }) => text)
      .concat(facts.sentences.map(({ text }) => text));
    facts.issues = keepEvident(facts.issues, status, said);
  }
  facts.issues = withoutStrays(facts.issues);
  return facts;
}
