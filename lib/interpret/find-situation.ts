import { isOffline } from '../read/clients/may-have-succeeded.js';
import type { Received } from '../read/read.js';
import { MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { peek } from '../support/values.js';
import { type Signs, SITUATIONS, type Vocabulary } from './situations.js';

/** A page may have a long head before its text. */
const MAX_PAGE_LENGTH = 20_000;
/** The end of a sentence or of a heading, or a tag. */
const END_OF_A_CLAUSE = /[.:!] |<[^<>]*>/;
/** No stock sentence or code is longer. */
const MAX_CLAUSE_LENGTH = 80;

const isBuiltFrom = (words: string[], { needs, words: known }: Vocabulary): boolean =>
  words.every((word) => known.has(word)) &&
  needs.every((list) => words.some((word) => list.has(word)));

/** A situation that a text tells. */
export interface Told {
  signs: Signs;
  /** `stock` says nothing else, `jargon` nothing to a user, and `own` more than the situation's text. */
  textIs: 'own' | 'stock' | 'jargon';
}

const possibleOn = (status: number | null): Signs[] =>
  SITUATIONS.filter(({ onlyOn }) => !onlyOn || onlyOn === status);

function toldByWords(sentence: string, status: number | null): Told | undefined {
  const words = sentence.split(' ');
  for (const signs of possibleOn(status)) {
    const vocabulary = signs.vocabularies?.find((candidate) => isBuiltFrom(words, candidate));
    if (vocabulary?.isSpecific) return { signs, textIs: 'own' };
    if (vocabulary || signs.sentences?.includes(sentence))
      return { signs, textIs: signs.lacksAdvice ? 'jargon' : 'stock' };
  }
}

const toldByClause = (clause: string, status: number | null): Told | undefined =>
  clause.length > MAX_CLAUSE_LENGTH
    ? undefined
    : toldByWords(toWords(clause.replace("an't", 'annot').replace("n't", ' not')), status);

export function toldByDiagnostic(text: string): Signs | undefined {
  const start = text.slice(0, MAX_TEXT_LENGTH).toLowerCase();
  return SITUATIONS.find(({ diagnostics }) => diagnostics?.some((part) => start.includes(part)));
}

/** Finds the situation that a text tells, as a whole or in one of its sentences. */
export function toldByText(text: string, status: number | null): Told | undefined {
  const whole = toldByClause(text, status);
  if (whole) return whole;
  for (const clause of text.slice(0, MAX_PAGE_LENGTH).split(END_OF_A_CLAUSE)) {
    const signs = clause !== text && toldByClause(clause, status)?.signs;
    if (signs) return { signs, textIs: 'own' };
  }
  const signs = toldByDiagnostic(text);
  return signs && { signs, textIs: 'jargon' };
}

/** The situation that an error on this field stands for. */
export function toldByField(field: string): Signs | undefined {
  const name = field.toLowerCase();
  return SITUATIONS.find(({ fields }) => fields?.includes(name));
}

/** `auth/id-token-expired` and `ExpiredTokenException` are looked up as their bare words. */
function toldByCode(code: string, status: number | null): Signs | undefined {
  const words = toWords(code.slice(code.lastIndexOf('/') + 1).slice(0, MAX_CLAUSE_LENGTH)).replace(
    / (?:error|exception)$/,
    '',
  );
  const name = words.split(' ').join('_');
  const fits = (known: string): boolean =>
    known === name || (known[0] === '*' && name.endsWith(known.slice(1)));
  // `invalid-jwt` and `CSRF_FAILED` are stock sentences, written as codes.
  return (
    possibleOn(status).find(({ codes }) => codes?.some(fits)) ?? toldByWords(words, status)?.signs
  );
}

/** Would loading the page anew help: a module is gone, or the session led to a login page? */
function isStalePage({ failure, reply: { status, headers } }: Received): boolean {
  // Reloading while offline would lose the page.
  if (failure?.advice === 'reload') return !isOffline();
  const isPage = status === 200 && !!headers['content-type']?.includes('html');
  return isPage && peek(failure?.response ?? failure?.error, 'redirected') === true;
}

/** Finds the situation by a reply's status, headers and codes, and by what its texts told. */
export function findSituation(
  received: Received,
  toldByTexts: (Signs | undefined)[],
): Pick<Signs, 'situation' | 'action'> | undefined {
  if (received.mayHaveSucceeded) return { situation: 'unconfirmed', action: 'check' };
  if (isStalePage(received)) return { situation: 'reload', action: 'reload' };

  const { status, headers } = received.reply;
  const codes = received.body.codes.filter(({ isOfField }) => !isOfField);
  const told = toldByTexts.concat(codes.map(({ value }) => toldByCode(value, status)));
  const isShown = (signs: Signs): boolean =>
    told.includes(signs) ||
    signs.status === status ||
    !!signs.headers?.some(([name, value]) => headers[name]?.includes(value));
  return SITUATIONS.find(
    (signs) => isShown(signs) && (signs.holdsOnServerFault || !received.isServerFault),
  );
}
