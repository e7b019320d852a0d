import { baseOf } from '../../core/config/language/tags.js';
import type { ErrorMessageJSON } from '../../index.js';
import type { Note } from '../attention.js';
import type { Reading, Row } from '../rows.js';

/** A text that users read, and where it came from. */
export interface ShownLine {
  text: string;
  source: string;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

const KINDS = {
  http: 'no status',
  network: 'no answer',
  timeout: 'timed out',
  cancelled: 'cancelled',
  other: 'thrown error',
};

const SOURCES = { app: 'your config', server: 'server', builtIn: 'built-in' };

const NOTE_TYPES: Record<Note['type'], string> = {
  unmappedCode: 'a code that the catalog lacks',
  missingTranslation: 'a missing translation',
  missingParam: 'a placeholder with no value',
  hiddenText: 'a hidden server text',
  genericText: 'a generic text',
  serverLanguage: "the server's text in another language",
  unknownError: 'an unknown error',
  failedSlot: 'a failed function or a passed limit',
};

export const requestOf = ({ method, path }: Pick<Row, 'method' | 'path'>): string =>
  [method, path].filter(Boolean).join(' ') || '(no request)';

/** `409 sold_out`, or `no answer`. */
export const outcomeOf = ({
  status,
  kind,
  code,
}: Pick<ErrorMessageJSON, 'status' | 'kind' | 'code'>): string =>
  [status ?? KINDS[kind], code].filter(Boolean).join(' ');

/** What else a reader should know of a row: how often it came, where from, and what the app does. */
export function detailsOf({ count, origin, readings: [reading] }: Row): string[] {
  const { action, silent } = reading?.message ?? {};
  const details = [
    origin ?? (count > 1 && counted(count, 'time')),
    action && `action: ${action}`,
    silent && 'silent',
  ];
  return details.filter((detail) => typeof detail === 'string');
}

/** The row's first language that has this very text, unless a note already says so. */
function languageWithSameText(text: string, reading: Reading, row: Row): string | undefined {
  if (reading.notes.some(({ type }) => type === 'missingTranslation')) return undefined;
  const first = row.readings.find(({ message }) =>
    [message.main, ...message.additional].includes(text),
  );
  return first && baseOf(first.language) !== baseOf(reading.language) ? first.language : undefined;
}

export function shownLinesOf(reading: Reading, row: Row): ShownLine[] {
  const { main, additional, lines } = reading.message;
  return [main, ...additional].map((text, at) => {
    const { source, key } = lines?.[at] ?? {};
    // This key would be read as the code that the server sent.
    const name = source === 'builtIn' && key === 'error_code' ? 'the reference line' : key;
    const origin = [source && SOURCES[source], name].filter(Boolean).join(': ');
    // A plain string in a config is not translated, and is not a gap either.
    const twin = source === 'app' && languageWithSameText(text, reading, row);
    return { text, source: twin ? `${origin}, same text as in ${twin}` : origin };
  });
}

/** The messages that a form shows at its fields, unless the lines already show them. */
export function otherFieldsOf({ fields, lines = [] }: ErrorMessageJSON): ShownLine[] {
  return Object.entries(fields)
    .filter(([name, texts]) => lines.filter(({ field }) => field === name).length < texts.length)
    .flatMap(([name, texts]) => texts.map((text) => ({ text, source: `at the field ${name}` })));
}

export const needsAttention = ({ readings }: Row): boolean =>
  readings.some(({ notes }) => notes.length);

/** The rows of each request, in the order of their statuses. */
export function byRequest(rows: Row[]): [request: string, rows: Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(requestOf(row)) ?? [];
    groups.set(requestOf(row), group);
    group.push(row);
  }
  for (const group of groups.values()) group.sort((a, b) => (a.status ?? 0) - (b.status ?? 0));
  return [...groups];
}

export function totalsOf(rows: Row[]): string {
  if (!rows.length) return 'No failures were found.';
  const failures = rows.reduce((sum, { count }) => sum + count, 0);
  const marked = rows.filter(needsAttention).length;
  const verdict = marked ? counted(marked, 'needs', 'need') : 'None needs';
  return `${counted(rows.length, 'message')} from ${counted(failures, 'failure')}. ${verdict} attention.`;
}

/** How many messages have each kind of note, such as "2 with a generic text". */
export function attentionTotalsOf(rows: Row[]): string[] {
  return Object.entries(NOTE_TYPES).flatMap(([type, words]) => {
    const { length } = rows.filter(({ readings }) =>
      readings.some(({ notes }) => notes.some((note) => note.type === type)),
    );
    return length ? `${length.toLocaleString('en')} with ${words}` : [];
  });
}
