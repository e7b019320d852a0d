import type { Failure } from '../read/clients/failure.js';
import { isOffline } from '../read/clients/may-have-succeeded.js';
import { statusOfCode } from '../read/clients/status-of-code.js';
import type { Body } from '../read/body/body.js';
import type { MessageKey } from '../word/locale.js';
import { en } from '../word/locales/en.js';
import type { Reply } from '../read/reply/read-reply.js';
import { isErrorStatus, isServerStatus } from '../support/status.js';
import { MAX_TEXT_LENGTH, toWords } from '../support/text.js';

export const ABOUT_CSRF = /[cx]srf|anti.?forgery|authenticity.?token/i;

/** Any page may have a token in its markup, so a page must speak of a failure. */
const CSRF_PAGE = /csrf (?:verification failed|token mismatch)|invalid csrf/i;

/** "in 5 minutes", "po 30 sek.", "10分後", "in a minute", "until 14:00", but not "5 per 1 minute" */
const AMOUNT_OF_TIME =
  /(?:\d ?|\ban? )(?:se[ckg]|minu|mins?\b|hour|hora|heure|or[ae]\b|stund|godz|valand|сек|мин|хв|час|год|[秒分]|小时|時間)|\d:\d\d/i;
/** "per 1 minute" and "every 10 seconds" tell the limit, not how long to wait. */
const RATE = /\b(?:per|every|times|requests) (?:\d{1,9}|an?) \w+/gi;

export const namesATime = (text: string): boolean =>
  AMOUNT_OF_TIME.test(text.slice(0, MAX_TEXT_LENGTH).replace(RATE, ''));

/** Would loading the page anew help: its token has run out, or its session led to a login page? */
export function isStalePage(
  { status, headers }: Reply,
  body: Body,
  failure: Failure | null,
): boolean {
  // Reloading while offline would lose the page.
  if (failure?.advice === 'reload') return !isOffline();
  if (status === 200) {
    const wasRedirected = (failure?.response ?? failure?.error)?.redirected === true;
    return wasRedirected && !!headers['content-type']?.includes('html');
  }
  if (!isErrorStatus(status) || isServerStatus(status)) return false;
  const isRefusal = (text: string): boolean =>
    (text.length > MAX_TEXT_LENGTH || text.startsWith('<') ? CSRF_PAGE : ABOUT_CSRF).test(text);
  return (
    status === 419 ||
    body.codes.some(({ value }) => isRefusal(value)) ||
    body.sentences.some(({ text }) => isRefusal(text)) ||
    body.issues.some(({ text }) => isRefusal(text.slice(0, MAX_TEXT_LENGTH)))
  );
}

/** The status whose built-in text fits. A reply with no error status may have a code that stands for one. */
export function statusForText(status: number | null, body: Body): number | null {
  if (isErrorStatus(status)) return status;
  if (body.isServerFault) return 500;
  // A bare "Access denied" is as good as its code.
  const phrase = body.issues[0]?.text ?? body.sentences[0]?.text ?? '';
  const codes = [
    ...body.codes.map(({ value }) => value),
    toWords(phrase.slice(0, MAX_TEXT_LENGTH)).replace(/ /g, '_'),
  ];
  return (
    codes.map(statusOfCode).find(Boolean) ?? (body.issues.some(({ field }) => field) ? 422 : status)
  );
}

/** The English text tells what a key advises in any language. */
export const advisesRetry = (key: MessageKey | undefined): boolean =>
  !!key && en.messages[key].includes('try again');

/** The end of a phrase will do: in Japanese, its start belongs to the time. */
const PHRASE_LENGTH = 11;

/**
 * Drops a closing "Try again later." from a built-in text, where the wait line says when.
 * An app may have translated the text otherwise, so the sentence must share words with that line.
 */
export function withoutRetryAdvice(text: string, waitTemplate: string): string {
  const [, first, last = ''] = /^([^.。]+[.。])\s*(\S.*)/.exec(text) ?? [];
  const phrases = waitTemplate
    .toLowerCase()
    .split(/\{when\}|[.。]/)
    .map((part) => part.trim().slice(-PHRASE_LENGTH));
  return first && phrases.some((phrase) => phrase && last.toLowerCase().includes(phrase))
    ? first
    : text;
}
