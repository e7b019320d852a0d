import { isOffline } from '../read/clients/may-have-succeeded.js';
import type { Received } from '../read/read.js';
import { isStatusIn } from '../support/status.js';
import { MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { peek } from '../support/values.js';
import { type Signs, SITUATIONS, type Vocabulary } from './situations.js';

const SMALL_WORDS = 'a an the is are was has been do does did or and';

/** A page may have a long head before its text. */
const MAX_PAGE_LENGTH = 20_000;
/** The end of a sentence or of a heading, or a tag. */
const END_OF_A_CLAUSE = /[.:!] |<[^<>]*>/;
/** No stock sentence is longer. */
const MAX_CLAUSE_LENGTH = 80;

const isAmong = (list: string | undefined, word: string): boolean =>
  ` ${list} `.includes(` ${word} `);

const isBuiltFrom = (words: string[], { needs, mayHave = '' }: Vocabulary): boolean =>
  needs.every((list) => words.some((word) => isAmong(list, word))) &&
  words.every((word) => [SMALL_WORDS, mayHave, ...needs].some((list) => isAmong(list, word)));

/** A situation that a text tells. */
export interface Told {
  signs: Signs;
  /** `stock` says nothing else, `jargon` nothing to a user, and `own` more than the situation's text. */
  textIs: 'own' | 'stock' | 'jargon';
}

function toldByClause(clause: string): Told | undefined {
  if (clause.length > MAX_CLAUSE_LENGTH) return;
  const sentence = toWords(clause.replace(/can.t/i, 'cannot').replace("n't", ' not'));
  const words = sentence.split(' ');
  for (const signs of SITUATIONS) {
    const vocabulary = signs.vocabularies?.find((candidate) => isBuiltFrom(words, candidate));
    if (vocabulary || signs.sentences?.includes(sentence)) {
      if (vocabulary?.isSpecific) return { signs, textIs: 'own' };
      return { signs, textIs: signs.lacksAdvice ? 'jargon' : 'stock' };
    }
  }
}

/** Finds the situation that a text tells, as a whole or in one of its sentences. */
export function toldByText(text: string): Told | undefined {
  const whole = toldByClause(text);
  if (whole) return whole;
  for (const clause of text.slice(0, MAX_PAGE_LENGTH).split(END_OF_A_CLAUSE)) {
    const signs = toldByClause(clause)?.signs;
    if (signs) return { signs, textIs: 'own' };
  }
  const start = text.slice(0, MAX_TEXT_LENGTH).toLowerCase();
  const signs = SITUATIONS.find(({ diagnostics }) =>
    diagnostics?.some((part) => start.includes(part)),
  );
  return signs && { signs, textIs: 'jargon' };
}

const toSnakeCase = (name: string): string =>
  toWords(name.slice(0, MAX_CLAUSE_LENGTH)).replace(/ /g, '_');

/** The situation that an error on this field stands for. */
export const toldByField = (field: string): Signs | undefined =>
  SITUATIONS.find(({ fields }) => fields && isAmong(fields, toSnakeCase(field)));

/** `auth/id-token-expired` and `ExpiredTokenException` are looked up as their bare words. */
function toldByCode(code: string): Signs | undefined {
  const name = toSnakeCase(code.slice(code.lastIndexOf('/') + 1)).replace(
    /_(?:error|exception)$/,
    '',
  );
  const fits = (known: string): boolean =>
    known.startsWith('*') ? `_${name}`.endsWith(`_${known.slice(1)}`) : known === name;
  // `invalid-jwt` and `CSRF_FAILED` are stock sentences, written as codes.
  return SITUATIONS.find(({ codes }) => codes?.split(' ').some(fits)) ?? toldByClause(name)?.signs;
}

/** Would loading the page anew help: a module is gone, or the session led to a login page? */
function isStalePage({ failure, reply: { status, headers } }: Received): boolean {
  // Reloading while offline would lose the page.
  if (failure?.advice === 'reload') return !isOffline();
  const wasRedirected = peek(failure?.response ?? failure?.error, 'redirected') === true;
  return status === 200 && wasRedirected && !!headers['content-type']?.includes('html');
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
  const told = new Set([...toldByTexts, ...codes.map(({ value }) => toldByCode(value))]);
  const isShown = (signs: Signs): boolean =>
    told.has(signs) ||
    isStatusIn(signs.statuses ?? [], status) ||
    !!signs.headers?.some(([name, value]) => headers[name]?.includes(value));
  return SITUATIONS.find(
    (signs) => isShown(signs) && (signs.holdsOnServerFault || !received.isServerFault),
  );
}
