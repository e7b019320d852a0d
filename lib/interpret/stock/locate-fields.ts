import type { Body, Issue } from '../../read/body/body.js';
import { toPath } from '../../read/body/field-path.js';
import { commonFieldOf } from '../../support/common-fields.js';
import { MAX_FIELD_MESSAGES, type OnLimit } from '../../support/limits.js';
import { isPrivateName } from '../../support/private-names.js';
import { isToken, toWords } from '../../support/text.js';
import { findSigns } from '../filter/judge.js';
import { SURE } from '../filter/sign.js';
import { tidy } from '../filter/tidy.js';
import { readStock, type Stock } from './read-stock.js';

/** Sentences about sessions and coupons say these too, so they alone make no field of a word. */
const VAGUE_RULE = /required|invalid|format|mismatch/;
/** "Stock is less than 5" and "Folder must exist" may speak of nothing that was typed. */
const RULE_OF_ANYTHING = /min$|max$|above|below|choice/;
/** What validators call the whole input, as in "body/age must …" and "instance.age is …". */
const PART_OF_THE_REQUEST =
  /^(?:request\.)?(?:body|data|instance|query|querystring|params)(?:\.|$)/;
/** `headers.authorization`, `Idempotency-Key`, `x-request-id` */
const HEADER = /^(?:request\.)?headers?\b|^[xX]-|^[A-Z][a-z]+-[A-Z]|^(?:idempotency|content|if)-/;
/** `[body.email] Invalid email address`, `[Title]: Required` */
const PATH_IN_BRACKETS = /^\[([a-z][\w.]{0,99})\](:?) /i;
/** Where the next message of a joined list starts: at a path, or at a name with its verb. */
const NEXT_MESSAGE =
  /\n|; |[,.] (?!but )(?=\[|["'`]?[\w$./[\]-]{1,99}(?: \w+)?["'`]?(?:: | (?:must|should|is|has|can|may|does|length|with value)))/;

/** Is the subject of a message with no field surely a field? `isAmongOthers` is a sign that it is. */
export function hasFieldAsSubject({ subject, rule }: Stock, isAmongOthers: boolean): boolean {
  if (!subject) return false;
  const { name, isRaw } = subject;
  const path = toPath(name);
  // "api_key is required" speaks to whoever wrote the client.
  const isInternal = findSigns(toWords(name)).some(({ sign }) => sign.weight === SURE);
  if (isInternal || HEADER.test(path) || isPrivateName(path)) return false;
  if (isAmongOthers || commonFieldOf(path)) return true;
  // What is taken may be the value: "river_otter is already taken".
  if (rule.key === 'field_taken') return false;
  // "Cart total must be at least 10" speaks of nothing that was typed.
  if (isRaw || name.includes(' ') || VAGUE_RULE.test(rule.key)) return isRaw;
  return /^[a-z]/.test(name) || !RULE_OF_ANYTHING.test(rule.key);
}

const fieldAt = (name: string): string => toPath(name).replace(PART_OF_THE_REQUEST, '');

/** A message, filed under the path that it names. A label, such as "First name", tells none. */
function locate(
  text: string,
  source: string,
  isAmongOthers: boolean,
): Issue & { isNamed: boolean } {
  const [opening = '', path = '', colon] = PATH_IN_BRACKETS.exec(text) ?? [];
  const rest = text.slice(opening.length);
  const stock = readStock(rest, fieldAt(path));
  // "[auth] Try again" opens with a tag for a log.
  const isPath = PART_OF_THE_REQUEST.test(path) || (stock ?? (colon && isToken(rest)));
  if (path && isPath && !HEADER.test(path) && !isPrivateName(path))
    return { field: fieldAt(path), text: rest, source, isNamed: true };

  const { name = '', isRaw } = stock?.subject ?? {};
  const namesPath =
    stock &&
    !name.includes(' ') &&
    (isRaw || /^[a-z]/.test(text)) &&
    hasFieldAsSubject(stock, isAmongOthers);
  return { field: namesPath ? fieldAt(name) : '', text, source, isNamed: !!name };
}

/** Splits a text into the stock messages that it is joined from, and files each under its field. */
function messagesIn(source: string, isFiled: boolean, isAmongOthers: boolean): Issue[] | undefined {
  const texts = source.split(NEXT_MESSAGE, MAX_FIELD_MESSAGES + 1);
  if (texts.length > 1) {
    const issues = texts
      .map(tidy)
      .filter(Boolean)
      .map((text) => locate(text, source, true));
    const named = issues.filter(({ isNamed }) => isNamed).length;
    // One stock clause does not make a list of a sentence.
    const isList = named > 1 && named >= issues.length / 2;
    if (isList && (!isFiled || issues.every(({ field }) => field))) return issues;
  }
  const whole = isFiled ? undefined : locate(tidy(source), source, isAmongOthers);
  return whole?.field ? [whole] : undefined;
}

/** Finds the fields that are named only inside the texts of stock messages. */
export function locateFields(body: Body, onLimit: OnLimit): Issue[] {
  const isAmongOthers = body.issues.length > 1;
  const wasSplit = new Map<string, boolean>();
  const issues: Issue[] = [];
  const split = (text: string, isFiled: boolean): boolean => {
    // A joined text may stand on each of its fields, and is split once.
    const known = wasSplit.get(text);
    if (known !== undefined) return known;
    const found = messagesIn(text, isFiled, isAmongOthers);
    for (const issue of found ?? []) issues.push(issue);
    wasSplit.set(text, !!found);
    return !!found;
  };

  for (const issue of body.issues) if (!split(issue.text, !!issue.field)) issues.push(issue);
  // Beside a list of errors, a sentence only repeats them.
  if (!issues.length) body.sentences.some(({ text }) => split(text, false));
  if (issues.length > MAX_FIELD_MESSAGES) onLimit('fieldMessages');
  return issues.slice(0, MAX_FIELD_MESSAGES);
}
