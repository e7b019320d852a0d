import type { TextFilter } from '../../core/interpret/plain-filter.js';
import type { Body, Issue } from '../../core/read/body.js';
import { commonFieldOf } from '../../core/support/common-fields.js';
import { nameOfField, pathInText, toPath } from '../../core/support/field-path.js';
import { MAX_FIELD_MESSAGES, type OnLimit } from '../../core/support/limits.js';
import { isPrivateName } from '../../core/support/private-names.js';
import { SECRET } from '../../core/support/sure-signs.js';
import { isToken } from '../../core/support/text.js';
import { SURE } from '../filter/signs.js';
import { findSigns } from '../filter/weigh.js';
import { type MatchText, readDefault, type ValidatorDefault } from './read-default.js';

/** Sentences about sessions and coupons say these too, so they alone make no field of a word. */
const VAGUE_RULE = /required|invalid|format|mismatch/;
/** "Stock is less than 5" and "Folder must exist" may speak of nothing that was typed. */
const RULE_OF_ANYTHING = /min$|max$|above|below|choice/;
/** `headers.authorization`, `Idempotency-Key`, `x-request-id` */
const HEADER = /^(?:request\.)?headers?\b|^[xX]-|^[A-Z][a-z]+-[A-Z]|^(?:idempotency|content|if)-/;
/** `[body.email] Invalid email address`, `[Title]: Required` */
const PATH_IN_BRACKETS = /^\[([a-z][\w.]{0,99})\](:?) /i;
/** A name or a path of one or two words, perhaps in quotes. */
const SUBJECT = /["'`]?[\w$./[\]-]{1,99}(?: \w+)?["'`]?/;
/** What follows the subject of a message: a colon, or a verb. */
const AFTER_A_SUBJECT = /: | (?:must|should|is|has|can|may|does|length|with value)/;
/** A comma or a full stop ends a message only if the next one opens with a path in brackets or a subject. */
const BEFORE_A_MESSAGE = `[,.] (?!but )(?=\\[|${SUBJECT.source}(?:${AFTER_A_SUBJECT.source}))`;
/** What stands between the messages of a joined list. */
const NEXT_MESSAGE = new RegExp(`\\n|; |${BEFORE_A_MESSAGE}`);

/** A long name is made of words, and a random key is not. */
const HAS_WORDS = /[a-z]{5}[^a-z].*[a-z]{5}/;

/** A text may open with a header or a secret, where others open with their field. */
function isNoField(path: string): boolean {
  const last = path.slice(path.lastIndexOf('.') + 1);
  return HEADER.test(path) || isPrivateName(path) || (SECRET.test(last) && !HAS_WORDS.test(last));
}

/** Is the subject of a message with no field surely a field? `isAmongOthers` is a sign that it is. */
export function hasFieldAsSubject(
  { subject, rule }: ValidatorDefault,
  isAmongOthers: boolean,
): boolean {
  if (!subject) return false;
  const { name, isRaw } = subject;
  const path = toPath(name);
  // "api_key is required" speaks to whoever wrote the client.
  const isInternal = findSigns(nameOfField(path)).some(({ sign }) => sign.weight === SURE);
  if (isInternal || isNoField(path)) return false;
  if (isAmongOthers || commonFieldOf(path)) return true;
  // What is taken may be the value: "river_otter is already taken".
  if (rule.key === 'field_taken') return false;
  // "Cart total must be at least 10" speaks of nothing that was typed.
  if (isRaw || name.includes(' ') || VAGUE_RULE.test(rule.key)) return isRaw;
  return /^[a-z]/.test(name) || !RULE_OF_ANYTHING.test(rule.key);
}

/** A message, filed under the path that it names. A label, such as "First name", is not a path. */
function locate(
  text: string,
  source: string,
  isAmongOthers: boolean,
  match: MatchText,
): Issue & { isNamed: boolean } {
  const [opening = '', path = '', colon] = PATH_IN_BRACKETS.exec(text) ?? [];
  const rest = text.slice(opening.length);
  const standard = readDefault(match(rest, path), pathInText(path));
  // "[auth] Try again" opens with a tag for a log.
  const isPath = pathInText(path) !== path || (standard ?? (colon && isToken(rest)));
  if (path && isPath && !isNoField(path))
    return { field: pathInText(path), text: rest, source, isNamed: true };

  const { name = '', isRaw } = standard?.subject ?? {};
  const namesPath =
    standard &&
    !name.includes(' ') &&
    (isRaw || /^[a-z]/.test(text)) &&
    hasFieldAsSubject(standard, isAmongOthers);
  return { field: namesPath ? pathInText(name) : '', text, source, isNamed: !!name };
}

/** Splits a text into the default messages that it is joined from, and files each under its field. */
function messagesIn(
  source: string,
  isFiled: boolean,
  isAmongOthers: boolean,
  { tidy }: TextFilter,
  match: MatchText,
): Issue[] | undefined {
  const texts = source.split(NEXT_MESSAGE, MAX_FIELD_MESSAGES + 1);
  if (texts.length > 1) {
    const issues = texts
      .map(tidy)
      .filter(Boolean)
      .map((text) => locate(text, source, true, match));
    const named = issues.filter(({ isNamed }) => isNamed).length;
    // One default message does not make a list of a sentence.
    const isList = named > 1 && named >= issues.length / 2;
    if (isList && (!isFiled || issues.every(({ field }) => field))) return issues;
  }
  const whole = isFiled ? undefined : locate(tidy(source), source, isAmongOthers, match);
  return whole?.field ? [whole] : undefined;
}

/** `nickname: may not hold slashes`, but not `photo.png: is too large` or `warning: …` */
const NAME_AND_TEXT =
  /^(?!error|warning|hint|note:|\S+\.(?:png|jpe?g|pdf|csv):)([a-z][\w.[\]]{0,99}): (.+)/;
const OPENS_WITH_A_VERB = /^(?:is|has|must|may|should|can)/;

/** Files a list whose entries all read "name: text". A code has that form too, so one must surely be a field. */
function withNamesAsFields(issues: Issue[]): Issue[] {
  const named: Issue[] = [];
  for (const issue of issues) {
    const [, name = '', text = ''] = (!issue.field && NAME_AND_TEXT.exec(issue.text)) || [];
    if (!name || isNoField(name)) return issues;
    named.push({ ...issue, field: pathInText(name), text, source: issue.text });
  }
  const isSure = ({ field, text }: Issue): unknown =>
    commonFieldOf(field) ?? OPENS_WITH_A_VERB.test(text);
  return named.some(isSure) ? named : issues;
}

/** Finds the fields that are named only inside the texts of default messages. */
export function locateFields(
  body: Body,
  onLimit: OnLimit,
  filter: TextFilter,
  match: MatchText,
): Issue[] {
  const isAmongOthers = body.issues.length > 1;
  const wasSplit = new Map<string, boolean>();
  const issues: Issue[] = [];
  const split = (text: string, isFiled: boolean): boolean => {
    // A joined text may stand on each of its fields, and is split once.
    const earlier = wasSplit.get(text);
    if (earlier !== undefined) return earlier;
    const found = messagesIn(text, isFiled, isAmongOthers, filter, match);
    for (const issue of found ?? []) issues.push(issue);
    wasSplit.set(text, !!found);
    return !!found;
  };

  for (const issue of withNamesAsFields(body.issues))
    if (!split(issue.text, !!issue.field)) issues.push(issue);
  // Beside a list of errors, a sentence only repeats them.
  if (!issues.length) body.sentences.some(({ text }) => split(text, false));
  if (issues.length > MAX_FIELD_MESSAGES) onLimit('fieldMessages');
  return issues.slice(0, MAX_FIELD_MESSAGES);
}
