import {
  MAX_BODY_BYTES,
  MAX_BODY_VALUES,
  MAX_FIELD_MESSAGES,
  MAX_NESTING,
  type OnLimit,
} from '../support/limits.js';
import {
  asBag,
  asString,
  attempt,
  type Bag,
  isList,
  isObject,
  isString,
} from '../support/values.js';
import type { BodyFacts, Issue } from './body-facts.js';
import { fieldsOf, isFieldMap, type Member, Place, placeInList, placeUnder } from './body-shape.js';
import { parseJson, parseXml } from '../reply/decode.js';
import { settleDoubts } from './doubts.js';
import { joinPath, toPath, withoutTransport } from './field-path.js';
import { isToken } from '../text/server-text.js';
import { inOrder, type Ranked, sortText, type Statements, statementsOf } from './statements.js';
import { Role, wordFor } from './vocabulary.js';

/** A longer token is a dump of something, which must not end up in a stored message. */
const MAX_CODE_LENGTH = 256;

/** The state of one walk through a body. */
interface Walk extends Statements {
  data: unknown;
  status: number | null;
  onLimit: OnLimit;
  facts: BodyFacts;
  /** The codes of single fields, which rank behind those of the whole request. */
  fieldCodes: Ranked[];
  ancestors: unknown[];
  /** How many more values may be looked at. */
  budget: number;
}

/** Reads a parsed body by its shape. */
export function readBody(data: unknown, status: number | null, onLimit: OnLimit): BodyFacts {
  const facts: BodyFacts = { codes: [], sentences: [], issues: [], texts: [] };
  const walk: Walk = {
    data,
    status,
    onLimit,
    facts,
    codes: [],
    texts: [],
    fieldCodes: [],
    ancestors: [],
    budget: MAX_BODY_VALUES,
  };
  read(walk, (isString(data) && parseXml(data)) || data, '', Place.Envelope);

  const codes = inOrder(walk.codes);
  facts.codes = codes
    .concat(inOrder(walk.fieldCodes))
    .filter((code) => code.length <= MAX_CODE_LENGTH);
  facts.sentences = inOrder(walk.texts);
  if (facts.issues.some((issue) => issue.doubt)) {
    facts.issues = settleDoubts(facts.issues, status, codes.concat(facts.sentences));
  }
  return facts;
}

/** `index` is the value's position, if it is an entry of an array. */
function read(walk: Walk, raw: unknown, path: string, place: Place, index?: string): void {
  const { ancestors, onLimit } = walk;
  if (walk.budget < 0) return onLimit('bodyValues');
  const value = open(walk, raw, place !== Place.Aside);
  if (isString(value)) {
    if (place === Place.Aside) return;
    const doubt = place === Place.Guess ? (index ? 'listed' : 'bare') : undefined;
    if (path || place >= Place.Guess) addIssue(walk, { field: path, text: value, doubt });
    else if (isNaN(+value)) sortText(value, '', Infinity, walk);
  } else if (isObject(value) && !ancestors.includes(value) && !ArrayBuffer.isView(value)) {
    if (ancestors.length === MAX_NESTING) return onLimit('nesting');
    ancestors.push(value);
    attempt(() => readObject(walk, value, path, place, index));
    ancestors.pop();
  }
}

/** Opens the JSON in a string, or else notes the string for patterns. */
function open(walk: Walk, value: unknown, mayBeJson: boolean): unknown {
  if (!isString(value)) return value;
  // A long string costs as much as many values.
  walk.budget -= Math.min(value.length, MAX_BODY_BYTES) / 16;
  const opened = mayBeJson && walk.budget >= 0 ? parseJson(value, walk.onLimit) : value;
  if (isString(opened)) walk.facts.texts.push(opened);
  return opened;
}

function readObject(walk: Walk, object: Bag, path: string, place: Place, index?: string): void {
  const keys = Object.keys(object);
  walk.budget -= keys.length;
  if (isList(object)) {
    for (const key of keys) read(walk, object[key], path, placeInList(place), key);
    return;
  }
  const members = keys.map((key) => ({
    key,
    value: attempt(() => object[key]),
    word: wordFor(key),
  }));
  const inArray = index !== undefined;
  // In a list of rows, as opposed to a list of errors, the position is part of the path.
  const isRow = inArray && (path || walk.ancestors.at(-2) === walk.data);
  const rowPath = isRow ? joinPath(path, index) : path;

  if (place === Place.Aside || !isFieldMap(members, place, path, inArray)) {
    const isNodeOfTree = path && 'errors' in object && !object.message;
    return readError(walk, object, members, isNodeOfTree ? rowPath : path, place, inArray);
  }
  for (const member of members) {
    const { key, value, word } = member;
    if (word.role >= Role.Wait && !isList(value) && (!isString(value) || isToken(value))) {
      note(walk, member, place);
    } else {
      const isErrors = place === Place.Errors || word.name === 'violations';
      const otherwise = word.role === Role.Debug ? Place.Aside : Place.Guess;
      read(walk, value, joinPath(rowPath, toPath(key)), isErrors ? Place.Errors : otherwise);
    }
  }
}

/** Reads an object that describes one error, and then the errors inside it. */
function readError(
  walk: Walk,
  error: Bag,
  members: Member[],
  path: string,
  place: Place,
  inArray: boolean,
): void {
  const { ancestors, status } = walk;
  const inner: Member[] = [];
  for (const member of members) {
    const { role, name } = member.word;
    if (note(walk, member, place)) continue;
    // A text may come with its language.
    if (role === Role.Text && asBag(member.value).lang)
      member.value = asBag(member.value).value ?? member.value;
    const holdsErrors = role === Role.Errors || name === 'data';
    if (!holdsErrors) member.value = open(walk, member.value, role === Role.Text);
    if (holdsErrors || isObject(member.value)) inner.push(member);
  }

  let named: string[] | undefined;
  let paths = [path];
  let isLeaf = false;
  if (place !== Place.Aside) {
    named = fieldsOf(error, members, inArray, status);
    // An error may repeat the name of the field that it is filed under.
    if (named?.length)
      paths = named.map((field) =>
        `.${path}`.endsWith(`.${field}`) ? path : joinPath(path, field),
      );
    // A nested error is more specific than its wrapper, but nested data may be an echo.
    const depth = place === Place.Data ? 0 : ancestors.length;
    const { codes, texts } = statementsOf(error, members, place, inArray, status, depth);
    (paths[0] ? walk.fieldCodes : walk.codes).push(...codes);

    if (!paths[0] && place < Place.Guess) {
      walk.texts.push(...texts);
    } else if (texts.length && !/debug/i.test(asString(error['@type']))) {
      const verbatim =
        inArray && 'message' in error && ancestors.at(-2) === asBag(walk.data).errors;
      const text = inOrder(texts)[0]!;
      const doubt = place === Place.Guess && !named ? 'listed' : undefined;
      for (const field of paths) addIssue(walk, { field, text, verbatim, doubt });
      isLeaf = inArray && !!named?.[0];
    }
  }

  for (const { value, word } of inner) {
    // What else a field's error holds is the validator's own bookkeeping.
    if (isLeaf && word.name !== 'extensions') continue;
    // The keys of `constraints` are the names of rules, not of fields.
    const content = word.name === 'constraints' ? Object.values(asBag(value)) : value;
    read(walk, content, paths[0]!, placeUnder(word, error, place, named));
  }
}

/** Takes down a member that counts wherever in the body it stands. */
function note({ facts, status }: Walk, { value, word }: Member, place: Place): boolean {
  const { role, name } = word;
  if (role === Role.Reference) facts.reference ??= asString(value) || undefined;
  if (role === Role.Resolved && place !== Place.Aside) facts.resolved = value;
  // Refused input often comes back as it was sent, with any delay that it holds.
  if (
    role === Role.Wait &&
    value != null &&
    (place === Place.Envelope || (status !== 400 && status !== 422))
  ) {
    facts.wait ??= name.endsWith('ms') ? Number(value) / 1000 : (asBag(value).seconds ?? value);
  }
  return role >= Role.Wait;
}

function addIssue({ facts, onLimit }: Walk, issue: Issue): void {
  if (facts.issues.length === MAX_FIELD_MESSAGES) return onLimit('fieldMessages');
  issue.field = withoutTransport(issue.field);
  facts.issues.push(issue);
}
