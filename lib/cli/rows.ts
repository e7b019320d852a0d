import { explainErrorMessage } from '../debug/index.js';
import type { ErrorMessageConfig, ErrorMessageJSON, Gap } from '../index.js';
import { type Note, notesFor } from './attention.js';
import { type Failure, optionsFor, toError } from './inputs/failure.js';
import type { Language } from './languages.js';
import { showProgress } from './outputs/progress.js';
import { pathOf, redacted, secretsOf } from './redaction.js';

/** What the users of one language would read. */
export interface Reading {
  language: string;
  message: ErrorMessageJSON;
  gaps: Gap[];
  notes: Note[];
}

/** The failures that have the same method, path, status and messages. */
export interface Row {
  method: string | null;
  path: string | null;
  status: number | null;
  count: number;
  origin?: string;
  /** One for each language, in the order in which they were asked for. */
  readings: Reading[];
}

/** A shorter reference could stand in any sentence by chance. */
const MIN_DISTINCTIVE_REFERENCE = 6;

/** The lines of a message, with a placeholder for the reference, which differs for each request. */
export function linesWithoutReference(message: ErrorMessageJSON): string[] {
  const { main, additional, reference, lines } = message;
  return [main, ...additional].map((text, at) =>
    reference &&
    (lines?.[at]?.key === 'error_code' || reference.length >= MIN_DISTINCTIVE_REFERENCE)
      ? text.replaceAll(reference, '{reference}')
      : text,
  );
}

/** Two messages are the same if a user would see no difference, apart from the reference. */
export function identityOf(message: ErrorMessageJSON): string {
  const { kind, code, fields, action, retryable, silent } = message;
  return JSON.stringify([
    linesWithoutReference(message),
    kind,
    code,
    fields,
    action,
    retryable,
    silent,
  ]);
}

/** Joins two lists of gaps. One text is kept as the example of each gap. */
export function joinGaps(known: Gap[], more: Gap[]): Gap[] {
  const keyOf = ({ type, code, field, reason }: Gap): string =>
    `${type} ${code} ${field} ${reason}`;
  const keys = new Set(known.map(keyOf));
  return [...known, ...more.filter((gap) => !keys.has(keyOf(gap)))];
}

async function toRow(
  failure: Failure,
  config: ErrorMessageConfig,
  languages: Language[],
): Promise<Row> {
  const secrets = secretsOf(failure);
  const readings: Reading[] = [];
  for (const { tag, option } of languages) {
    // An explanation runs the real resolution, but it does not tell the team's monitoring.
    const explanation = await explainErrorMessage(toError(failure), config, {
      ...optionsFor(failure),
      language: option,
    });
    const { message, gaps = [] } = explanation;
    const notes = notesFor(explanation, tag, failure);
    const reading = { language: tag, message: message.toJSON(), gaps, notes };
    readings.push(redacted(reading, secrets));
  }
  return {
    method: failure.method?.toUpperCase() || null,
    path: pathOf(failure.url, secrets),
    status: readings[0]?.message.status ?? null,
    count: 1,
    origin: failure.origin,
    readings,
  };
}

function addTo(row: Row, repeat: Row): void {
  row.count++;
  for (const [at, reading] of row.readings.entries()) {
    const { gaps = [], notes = [] } = repeat.readings[at] ?? {};
    const joined = joinGaps(reading.gaps, gaps);
    if (joined.length === reading.gaps.length) continue;
    reading.gaps = joined;
    const told = new Set(reading.notes.map(({ problem }) => problem));
    reading.notes.push(...notes.filter(({ problem }) => !told.has(problem)));
  }
}

/** Resolves each failure in each language. The rows keep the order of their first failures. */
export async function resolveRows(
  failures: Failure[],
  config: ErrorMessageConfig,
  languages: Language[],
): Promise<Row[]> {
  const rows = new Map<string, Row>();
  for (const [at, failure] of failures.entries()) {
    showProgress('Resolving', at, failures.length);
    const row = await toRow(failure, config, languages);
    const messages = row.readings.map(({ message }) => identityOf(message));
    const key = JSON.stringify([row.method, row.path, row.status, messages]);
    const known = rows.get(key);
    if (known) addTo(known, row);
    else rows.set(key, row);
  }
  return [...rows.values()];
}
