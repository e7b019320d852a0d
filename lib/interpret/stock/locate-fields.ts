import { MAX_FIELD_MESSAGES, type OnLimit } from '../../support/limits.js';
import { commonFieldOf } from '../../support/common-fields.js';
import { whyUnfit } from '../filter/judge.js';
import { isPrivateName } from '../../support/private-names.js';
import { readStock, type Stock } from './read-stock.js';
import { mayNameAPath, splitMessages } from './subject.js';
import { tidy } from '../filter/tidy.js';
import { toWords } from '../../support/text.js';
import type { Body, Issue } from '../../read/body/body.js';
import { toPath } from '../../read/body/field-path.js';

/** Sentences about sessions and coupons say these too, so they alone make no field of a word. */
const VAGUE_RULE = /required|invalid|format|mismatch/;
/** What validators call the whole input, as in "body/age must …" and "instance.age is …". */
const PART_OF_THE_REQUEST =
  /^(?:request\.)?(?:body|data|instance|query|querystring|params|headers)(?:\.|$)/;

/** Is the subject of a message with no field surely a field? `isAmongOthers` is a sign that it is. */
export function hasFieldAsSubject({ subject, key }: Stock, isAmongOthers: boolean): boolean {
  if (!subject) return false;
  // "api_key is required" speaks to whoever wrote the client.
  if (isPrivateName(toPath(subject.name)) || whyUnfit(toWords(subject.name), 'field')) return false;
  // What is taken may be the value: "river_otter is already taken".
  if (key === 'field_taken') return isAmongOthers || !!commonFieldOf(subject.name);
  return subject.isRaw || isAmongOthers || !VAGUE_RULE.test(key) || !!commonFieldOf(subject.name);
}

/** The path that a stock message names. A label, such as "First name", tells none. */
function fieldIn(text: string, stock: Stock | undefined, isAmongOthers: boolean): string {
  if (!stock?.subject) return '';
  const { name, isRaw } = stock.subject;
  const isPath = !name.includes(' ') && (isRaw || /^[a-z]/.test(text));
  return isPath && hasFieldAsSubject(stock, isAmongOthers)
    ? toPath(name).replace(PART_OF_THE_REQUEST, '')
    : '';
}

/** Splits a text into the stock messages that it is joined from, and files each under its field. */
function messagesIn(source: string, isAmongOthers: boolean): Issue[] | undefined {
  const read = (text: string, isAmong: boolean): Issue & { isStock: boolean } => {
    const stock = readStock(text, '');
    return { field: fieldIn(text, stock, isAmong), text, source, isStock: !!stock?.subject };
  };
  const texts = splitMessages(source, MAX_FIELD_MESSAGES + 1)
    .map(tidy)
    .filter(Boolean);
  if (texts.length > 1) {
    const issues = texts.map((text) => read(text, true));
    const stocks = issues.filter(({ isStock }) => isStock).length;
    // One stock clause does not make a list of a sentence.
    if (stocks > 1 && stocks >= texts.length / 2) return issues;
  }
  const text = texts.length > 1 ? tidy(source) : (texts[0] ?? '');
  if (!mayNameAPath(text)) return;
  const whole = read(text, isAmongOthers);
  return whole.field ? [whole] : undefined;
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
    const found =
      isFiled && splitMessages(text, 2).length < 2 ? undefined : messagesIn(text, isAmongOthers);
    const isSplit = !!found && (!isFiled || found.every(({ field }) => field));
    if (isSplit) for (const issue of found) issues.push(issue);
    wasSplit.set(text, isSplit);
    return isSplit;
  };

  for (const issue of body.issues) if (!split(issue.text, !!issue.field)) issues.push(issue);
  // Beside a list of errors, a sentence only repeats them.
  if (!issues.length) body.sentences.some(({ text }) => split(text, false));
  if (issues.length > MAX_FIELD_MESSAGES) onLimit('fieldMessages');
  return issues.slice(0, MAX_FIELD_MESSAGES);
}
