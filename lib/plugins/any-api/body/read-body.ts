import type { Issue } from '../../../core/read/body.js';
import type { ReadBody } from '../../../core/read/read.js';
import { MAX_BODY_VALUES } from '../../../core/support/limits.js';
import { isTellingCode } from '../../../core/support/private-names.js';
import { attempt, isString } from '../../../core/support/values.js';
import { graphQlErrorsOf } from '../clients/own-members.js';
import { keepEvident } from './evidence.js';
import { openJson, visit } from './visit.js';
import { UNKNOWN_KEY } from './vocabulary.js';
import { inOrder, type Position, toMember, type Walk } from './walk.js';
import { parseXml } from './xml.js';

const TOP: Position = { place: 'envelope', field: '', mayBeEcho: false, isInRecord: false };

/** Drops what repeats a field's message without its field. */
function withoutStrays(issues: Issue[]): Issue[] {
  const placed = new Set(issues.filter(({ field }) => field).map(({ text }) => text));
  return issues.filter(({ field, text, row }) => field || row !== undefined || !placed.has(text));
}

/** A message that names its language was written for users, and those beside it for developers. */
function localizedFirst(issues: Issue[]): Issue[] {
  const localized = issues.filter(({ field, error }) => !field && error?.locale);
  return localized.length ? [...localized, ...issues.filter(({ field }) => field)] : issues;
}

/** Reads a parsed body of any shape, or XML. */
export const readAnyBody: ReadBody = (reply, onLimit, failure) => {
  const { status } = reply;
  const data = reply.ownBody ?? reply.data;
  const isGraphQl = !!failure && !!attempt(() => graphQlErrorsOf(failure.error));
  const walk: Walk = {
    data,
    status,
    // Only GraphQL lists errors beside a success.
    isGraphQl: isGraphQl || (status !== null && status < 300),
    onLimit,
    notes: { texts: [], shapes: [] },
    codes: [],
    texts: [],
    issues: [],
    isServerFault: false,
    hasFaultyEntry: false,
    ancestors: [],
    budget: MAX_BODY_VALUES,
    visit: (member, position) => visit(walk, member, position),
  };
  const value = (isString(data) && parseXml(data)) || data;
  walk.visit(openJson(walk, toMember('', value, UNKNOWN_KEY), false), TOP);

  const ofRequest = inOrder(walk.codes).filter(({ isOfField }) => !isOfField);
  const codes = [...ofRequest, ...walk.codes.filter(({ isOfField }) => isOfField)];
  const sentences = inOrder(walk.texts);
  const said = [...ofRequest.map((code) => code.value), ...sentences.map(({ text }) => text)];
  const issues = localizedFirst(withoutStrays(keepEvident(walk.issues, status, said)));
  return {
    codes,
    code: codes.find((code) => isTellingCode(code.value, code.isType))?.value ?? null,
    sentences,
    issues,
    isServerFault:
      walk.isServerFault || (walk.hasFaultyEntry && issues.every((issue) => issue.isServerFault)),
    ...walk.notes,
  };
};
