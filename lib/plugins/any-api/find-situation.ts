import type { SituationMatch, Situations } from '../../core/interpret/verdict.js';
import type { Situation } from '../../core/message/text-keys.js';
import type { Body, Issue } from '../../core/read/body.js';
import type { Received } from '../../core/read/read.js';
import { factsOf, isErrorStatus } from '../../core/status.js';
import { commonFieldOf } from '../../core/support/common-fields.js';
import { isStatusPhrase } from '../../core/support/status-phrases.js';
import { MAX_TEXT_LENGTH, toWords } from '../../core/support/text.js';
import { attempt, peek, withCauses } from '../../core/support/values.js';
import { statusOfCode } from './clients/status-of-code.js';
import { checkForwarded } from './forwarded.js';
import { namesATime } from './named-time.js';
import {
  ABOUT_A_LINK,
  ABOUT_VERSIONS,
  EXPIRED_LINK_OR_TOKEN,
  NO_SUCH_RECORD,
  type SentenceWords,
  type SituationRule,
  SITUATIONS,
  THROTTLE_SENTENCE,
  THROTTLING_CODE,
} from './situations.js';

/** A page may have a long head before its text. */
const MAX_PAGE_LENGTH = 20_000;
/** The end of a sentence, or a tag. */
const END_OF_A_SENTENCE = /[.!] |<[^<>]*>/;
/** A heading with one of these is a framework's: "CSRF Failed: …", "Invalid access token: …" */
const TECHNICAL_HEADING = /token|jwt|csrf/i;
/** No known sentence or code is longer. */
const MAX_CLAUSE_LENGTH = 80;

const isBuiltFrom = (words: string[], { needs, words: known }: SentenceWords): boolean =>
  words.every((word) => known.has(word)) &&
  needs.every((list) => words.some((word) => list.has(word)));

interface RuleMatch extends SituationMatch {
  rule: SituationRule;
}

const matchOf = (
  rule: SituationRule | undefined,
  textIs: RuleMatch['textIs'],
): RuleMatch | undefined => rule && { rule, situation: rule.situation, textIs };

const possibleOn = (status: number | null): SituationRule[] =>
  SITUATIONS.filter(({ onlyOn }) => !onlyOn || onlyOn === status);

function matchWords(sentence: string, status: number | null): RuleMatch | undefined {
  const words = sentence.split(' ');
  for (const rule of possibleOn(status)) {
    const vocabulary = rule.vocabularies?.find((candidate) => isBuiltFrom(words, candidate));
    if (vocabulary?.isSpecific) return matchOf(rule, 'own');
    if (vocabulary || rule.sentences?.includes(sentence))
      return matchOf(rule, rule.lacksAdvice ? 'jargon' : 'known');
  }
}

const matchClause = (clause: string, status: number | null): RuleMatch | undefined =>
  clause.length > MAX_CLAUSE_LENGTH
    ? undefined
    : matchWords(toWords(clause.replace("an't", 'annot').replace("n't", ' not')), status);

/**
 * The parts of a sentence that may stand for all of it. What follows a colon is about whatever the
 * heading names, so it counts only if that names nothing: "Unauthorized: jwt expired".
 */
function tellingPartsOf(sentence: string): string[] {
  const [heading = '', rest = ''] = sentence.split(': ');
  if (!rest) return [sentence];
  return [TECHNICAL_HEADING.test(heading) ? heading : '', isStatusPhrase(heading) ? rest : ''];
}

function ruleForDiagnostic(text: string): SituationRule | undefined {
  const start = text.slice(0, MAX_TEXT_LENGTH).toLowerCase();
  return SITUATIONS.find(({ diagnostics }) => diagnostics?.some((part) => start.includes(part)));
}

/** Finds the situation that a text stands for, as a whole or in one of its sentences. */
function matchText(text: string, status: number | null): RuleMatch | undefined {
  const whole = matchClause(text, status);
  if (whole) return whole;
  const sentences = text.slice(0, MAX_PAGE_LENGTH).split(END_OF_A_SENTENCE);
  for (const clause of sentences.flatMap(tellingPartsOf)) {
    const rule = clause !== text && matchClause(clause, status)?.rule;
    if (rule) return matchOf(rule, 'own');
  }
  return matchOf(ruleForDiagnostic(text), 'jargon');
}

/** Does a text only say that there is no record with some id? One word may name its kind. */
function saysNoSuchRecord(text: string): boolean {
  const words =
    text
      .toLowerCase()
      .replace("n't", ' not')
      .match(/[\w-]+|[^ -~]/g) ?? [];
  const known = words.filter((word) => NO_SUCH_RECORD.words.has(word));
  const others = words.filter((word) => !known.includes(word) && !/\d/.test(word));
  // "Tax ID not found" is about something that the user typed.
  return /\d|with/.test(text) && others.length <= 1 && isBuiltFrom(known, NO_SUCH_RECORD);
}

/** The situation that an error on this field stands for. */
function matchField(field: string): RuleMatch | undefined {
  const name = field.toLowerCase();
  return matchOf(
    SITUATIONS.find(({ fields }) => fields?.includes(name)),
    'jargon',
  );
}

/** `auth/id-token-expired` and `ExpiredTokenException` are looked up as their bare words. */
function ruleForCode(code: string, status: number | null): SituationRule | undefined {
  const words = toWords(code.slice(code.lastIndexOf('/') + 1).slice(0, MAX_CLAUSE_LENGTH)).replace(
    / (?:error|exception)$/,
    '',
  );
  const name = words.split(' ').join('_');
  const fits = (known: string): boolean =>
    known === name || (known[0] === '*' && name.endsWith(known.slice(1)));
  // `invalid-jwt` and `CSRF_FAILED` are known sentences, written as codes.
  return (
    possibleOn(status).find(({ codes }) => codes?.some(fits)) ?? matchWords(words, status)?.rule
  );
}

/** On a password's field, the text for a failed sign-in would blame the name too. */
const isLoginField = (field: string): boolean =>
  ['email', 'username'].includes(commonFieldOf(field) ?? '');

/** A request that was redirected to a page has most likely reached the login. */
function endedOnAPage({ failure, reply: { status, headers } }: Received): boolean {
  const isPage = status === 200 && !!headers['content-type']?.includes('html');
  return isPage && peek(failure?.response ?? failure?.error, 'redirected') === true;
}

/** Dexie keeps the browser's error in `inner`. */
const isDeviceFull = ({ thrown, failure, userError }: Received): boolean =>
  !failure &&
  !userError &&
  withCauses(thrown).some((link) =>
    [link, link.inner].some((error) => peek(error, 'name') === 'QuotaExceededError'),
  );

/** The codes and the first text, in snake case: a bare "Access denied" is as good as its code. */
const namesIn = ({ codes, issues, sentences }: Body): string[] =>
  [...codes.map(({ value }) => value), (issues[0] ?? sentences[0])?.text ?? ''].map((name) =>
    toWords(name.slice(0, MAX_TEXT_LENGTH)).replace(/ /g, '_'),
  );

/** A session is never "gone" or "not found", but a link is. */
const isAboutALink = ({ reply, body }: Received): boolean =>
  !factsOf(reply.status).action || namesIn(body).some((name) => ABOUT_A_LINK.test(name));

/** Finds the situation by a reply's status, headers and codes, and by what its texts matched. */
function findSituation(received: Received, matches: SituationMatch[]): Situation | undefined {
  if (endedOnAPage(received)) return 'reload';
  if (attempt(() => isDeviceFull(received))) return 'storage_full';
  const { status, headers } = received.reply;
  const codes = received.body.codes.filter(({ isOfField }) => !isOfField);
  const matched = new Set([
    ...matches.map((match) => (match as RuleMatch).rule),
    ...codes.map(({ value }) => ruleForCode(value, status)),
  ]);
  const ofStatus = factsOf(status).situation;
  const fits = (rule: SituationRule): boolean =>
    (matched.has(rule) && !(rule.mayBeOfALink && isAboutALink(received))) ||
    rule.situation === ofStatus ||
    !!rule.headers?.some(([name, value]) => headers[name]?.includes(value));
  return SITUATIONS.find(
    (rule) => fits(rule) && (rule.holdsOnServerFault || !received.isServerFault),
  )?.situation;
}

function statusOfBody(received: Received): number | undefined {
  const { reply, body } = received;
  const { status } = reply;
  if (received.failure?.advice === 'too_large') return 413;
  const names = namesIn(body);
  if (!isErrorStatus(status)) {
    // `statusOfCode` needs a code's namespace as it came, so only the text is taken from the names.
    const meant = [...body.codes.map(({ value }) => value), ...names.slice(-1)].map(statusOfCode);
    return meant.find((one) => (body.isServerFault ? one === 503 : one));
  }
  if (status === 400 && names.some((name) => THROTTLING_CODE.test(name))) return 429;
  // Neither a sign-in nor a permission mends an old link.
  const isExpired = names.some((name) => EXPIRED_LINK_OR_TOKEN.test(name));
  if ((status === 401 || status === 403) && isExpired && isAboutALink(received)) return 400;
}

/** The situation that a text, or the name of its field, stands for. */
export function matchIssue(
  { field, text, codes }: Issue,
  { reply, body }: Received,
): SituationMatch | undefined {
  if (!field) return matchText(text, reply.status);
  // OpenAI files a full context under its own parameter, `messages`.
  if (codes?.includes('context_length_exceeded')) return matchOf(ruleForDiagnostic(text), 'jargon');
  // Laravel files "These credentials do not match our records." under the login's field too.
  const isRepeated =
    isLoginField(field) && body.sentences.some((sentence) => sentence.text === text);
  const repeated = isRepeated ? matchText(text, reply.status) : undefined;
  return repeated?.textIs === 'known' ? repeated : matchField(field);
}

/** Is this a database's complaint about a duplicate? */
export const isDuplicate = (text: string): boolean =>
  text.length <= MAX_TEXT_LENGTH && ruleForDiagnostic(text)?.situation === 'already_exists';

export const VENDOR_SITUATIONS: Omit<Situations, 'toJudgedText'> = {
  isSaidBetter(text, field, { reply, waitSeconds }) {
    const isConflict = factsOf(reply.status).key === 'conflict' && !field;
    if (isConflict && ABOUT_VERSIONS.some((wording) => wording.test(text))) return true;
    if (reply.status === 404 && !field) return saysNoSuchRecord(text);
    // A precondition is about HTTP's own tags, whatever the rest of the text says.
    if (reply.status === 412 && !field && /\betag/i.test(text)) return true;
    return !!waitSeconds && THROTTLE_SENTENCE.test(text);
  },
  find: findSituation,
  statusOf: statusOfBody,
  namesATime,
  checkForwarded,
};
