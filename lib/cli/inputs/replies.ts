import { secretsOfRequest } from '../../debug/capture-secrets.js';
import { asObject, asString, attempt, isObject } from '../../core/support/values.js';
import { fileError } from '../command-error.js';
import type { Failure, Input } from './failure.js';
import { readHeaders } from './headers.js';

const KINDS = ['http', 'network', 'timeout', 'cancelled', 'other'] as const;
/** Enough to find the mistake, without filling the screen. */
const MAX_NAMED_MISTAKES = 5;

function statusOf(reply: unknown): number | undefined {
  const { status } = asObject(reply);
  const isNumeric = typeof status === 'number' || /^\d+$/.test(asString(status));
  const number = Number(status);
  const isStatus = number === 0 || (Number.isInteger(number) && number >= 100 && number < 1000);
  return isNumeric && isStatus ? number : undefined;
}

export const isReply = (value: unknown): boolean => statusOf(value) !== undefined;

function toFailure(value: unknown, status: number): Failure {
  const { method, url, headers, body, kind, isWrite, redirected, error, time } = asObject(value);
  return {
    method: asString(method),
    url: asString(url),
    status,
    headers: readHeaders(headers),
    body,
    kind: KINDS.find((known) => known === kind),
    isWrite: typeof isWrite === 'boolean' ? isWrite : undefined,
    redirected: redirected === true,
    error,
    isUserError: asObject(value).isUserError === true,
    time: asString(time),
    secrets: secretsOfRequest(asString(url), {}, []),
  };
}

/** `records` pairs each value with its place in the file. A value that is not JSON is `undefined`. */
function readRecords(records: [place: string, value: unknown][], file: string): Input {
  const failures: Failure[] = [];
  const mistakes: string[] = [];
  for (const [place, value] of records) {
    const status = statusOf(value);
    if (status !== undefined) failures.push(toFailure(value, status));
    else if (value === undefined) mistakes.push(`${place} is not valid JSON`);
    else mistakes.push(`${place} is not a reply: it needs an HTTP "status", or 0 for no answer`);
  }
  if (mistakes.length && !failures.length) throw fileError(file, `${mistakes[0]}.`);

  const warnings = mistakes.slice(0, MAX_NAMED_MISTAKES).map((text) => `${text}. It is left out.`);
  if (mistakes.length > warnings.length)
    warnings.push(`${mistakes.length - warnings.length} more are left out.`);
  return { failures, warnings };
}

export const readReplies = (replies: unknown[], file: string): Input =>
  readRecords(
    replies.map((reply, at) => [`Item ${at + 1}`, reply]),
    file,
  );

const parseLine = (line: string): unknown => attempt((): unknown => JSON.parse(line.trim()));

/**
 * Does one of the first lines hold a whole object? A log may start in the middle of a line. The
 * lines of a JSON document that is laid out by a person or a program do not look like that.
 */
export function isJsonLines(text: string): boolean {
  const [first = '', second = ''] = text.trimStart().split(/[\r\n]+/, 2);
  if (first.startsWith('{') && isObject(parseLine(first))) return true;
  return !first.startsWith('[') && isReply(parseLine(second));
}

export const readJsonLines = (text: string, file: string): Input =>
  readRecords(
    text
      .split(/\r\n?|\n/)
      .flatMap((line, at): [string, unknown][] =>
        line.trim() ? [[`Line ${at + 1}`, parseLine(line)]] : [],
      ),
    file,
  );
