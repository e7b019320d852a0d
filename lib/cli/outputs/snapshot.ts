import { existsSync } from 'node:fs';
import type { ErrorMessageJSON } from '../../index.js';
import { asObject, attempt, isList, isObject, isString } from '../../core/support/values.js';
import { fileError } from '../command-error.js';
import { parseJson } from '../files/parse.js';
import { readTextFile, writeTextFile } from '../files/text-file.js';
import { linesWithoutReference, type Row } from '../rows.js';
import { type Screen, toJson } from './console.js';
import { counted, outcomeOf, requestOf } from './words.js';

const VERSION = 1;

/**
 * What a user would notice of one message. Counts, references and the step that chose the text are
 * left out, since they change while the message stays the same.
 */
interface Entry
  extends
    Pick<Row, 'method' | 'path' | 'status'>,
    Pick<ErrorMessageJSON, 'kind' | 'code' | 'main' | 'action' | 'silent'> {
  language: string;
  additional?: string[];
  fields?: Record<string, string[]>;
  retryable?: boolean;
}

/** The messages that one failure had before and has now. One of the two lists may be empty. */
interface Change {
  title: string;
  /** The title without its language. */
  failure: string;
  before: Entry[];
  after: Entry[];
}

/** `localeCompare` would depend on the machine. */
const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const failureOf = (entry: Entry): string => `${requestOf(entry)}  ${outcomeOf(entry)}`;

/** All that is compared, as a person would read it. */
function linesOf({
  main,
  additional = [],
  fields = {},
  action,
  retryable,
  silent,
}: Entry): string[] {
  return [
    main,
    ...additional,
    ...Object.entries(fields).flatMap(([name, texts]) =>
      texts.map((text) => `(field ${name}) ${text}`),
    ),
    `(action: ${action ?? 'none'}${retryable ? ', retryable' : ''}${silent ? ', silent' : ''})`,
  ];
}

const keyOf = (entry: Entry): string =>
  [entry.path, entry.method, outcomeOf(entry), entry.language, ...linesOf(entry)].join('\0');

function entriesOf(rows: Row[]): Entry[] {
  const entries = rows.flatMap(({ method, path, status, readings }) =>
    readings.map(({ language, message }): [string, Entry] => {
      const { kind, code, action, retryable, silent } = message;
      const [main = '', ...additional] = linesWithoutReference(message);
      const fields = Object.entries(message.fields).sort(([a], [b]) => compare(a, b));
      const entry = {
        ...{ method, path, status, kind, code, language, main },
        ...(additional.length > 0 && { additional }),
        ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
        ...{ action, retryable: retryable || undefined, silent },
      };
      return [keyOf(entry), entry];
    }),
  );
  return [...new Map(entries)].sort(([a], [b]) => compare(a, b)).map(([, entry]) => entry);
}

function isEntry(value: unknown): value is Entry {
  const { main, language, additional = [], fields = {} } = asObject(value);
  const isTexts = (texts: unknown): boolean => isList(texts) && texts.every(isString);
  return (
    isTexts([main, language]) &&
    isTexts(additional) &&
    isObject(fields) &&
    Object.values(fields).every(isTexts)
  );
}

function messagesIn(snapshot: unknown, file: string): unknown[] {
  const { version, messages } = asObject(snapshot);
  if (typeof version === 'number' && version > VERSION)
    throw fileError(
      file,
      `Its format has version ${version}. Upgrade error-message-resolver to read it.`,
    );
  if (version !== VERSION || !isList(messages))
    throw fileError(file, 'It is not a snapshot. Give --snapshot the name of another file.');
  return messages;
}

function readSnapshot(file: string): Entry[] {
  if (!existsSync(file))
    throw fileError(file, 'There is no such snapshot. Add --update to write it.');
  const messages = messagesIn(parseJson(readTextFile(file).text, file), file);
  if (messages.every(isEntry)) return messages;
  const at = messages.findIndex((message) => !isEntry(message));
  throw fileError(file, `Message ${at + 1} is damaged. Add --update to write the snapshot again.`);
}

function changesBetween(before: Entry[], after: Entry[]): Change[] {
  const changes = new Map<string, Change>();
  function collect(side: 'before' | 'after', entries: Entry[], others: Entry[]): void {
    const unchanged = new Set(others.map(keyOf));
    for (const entry of entries.filter((one) => !unchanged.has(keyOf(one)))) {
      const failure = failureOf(entry);
      const title = `${failure}  ${entry.language}`;
      const change = changes.get(title) ?? { title, failure, before: [], after: [] };
      change[side].push(entry);
      changes.set(title, change);
    }
  }
  collect('before', before, after);
  collect('after', after, before);
  return [...changes.values()];
}

function changeLines({ title, before, after }: Change, screen: Screen): string[] {
  const [old, now] = [before, after].map((entries) => new Set(entries.flatMap(linesOf)));
  const side = (label: string, entries: Entry[], style: 'red' | 'green'): string[] =>
    entries.flatMap((entry) =>
      linesOf(entry).map((line, at) => {
        const isSame = old?.has(line) && now?.has(line);
        return screen.line(
          `  ${(at ? '' : label).padEnd(9)}`,
          screen.text(line, isSame ? 'dim' : style),
        );
      }),
    );
  return [
    screen.line('', screen.text(title, 'bold')),
    ...side(after.length ? 'before:' : 'removed:', before, 'red'),
    ...side(before.length ? 'after:' : 'new:', after, 'green'),
    '',
  ];
}

/** `8 messages in 2 languages`. As in the summary, a message counts once for all its languages. */
function messagesOf(rows: Row[]): string {
  const languages = rows[0]?.readings.length ?? 0;
  return counted(rows.length, 'message') + (languages > 1 ? ` in ${languages} languages` : '');
}

/** A message that changed in several languages counts once. */
function countOf(changes: Change[]): number {
  const counts = new Map<string, number>();
  for (const { failure, before, after } of changes)
    counts.set(failure, Math.max(counts.get(failure) ?? 0, before.length, after.length));
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

/** Prints each difference from the file, and tells whether there is none. */
export function compareWithSnapshot(file: string, rows: Row[], screen: Screen): boolean {
  const changes = changesBetween(readSnapshot(file), entriesOf(rows));
  const count = countOf(changes);
  const verdict = count
    ? `${counted(count, 'message differs', 'messages differ')} from ${file}. If that is right, run this again with --update.`
    : `${messagesOf(rows)} ${rows.length === 1 ? 'matches' : 'match'} ${file}.`;
  screen.print([
    ...changes.flatMap((change) => changeLines(change, screen)),
    screen.line('', screen.text(verdict, count ? 'red' : 'green')),
  ]);
  return !count;
}

export function updateSnapshot(file: string, rows: Row[], screen: Screen): void {
  // Another JSON file must not be lost to a slip. A snapshot with a merge conflict may be replaced.
  const old = attempt((): unknown => JSON.parse(readTextFile(file).text));
  if (Object.keys(asObject(old)).length) messagesIn(old, file);
  const messages = entriesOf(rows);
  writeTextFile(file, `${toJson({ version: VERSION, messages })}\n`);
  screen.print([screen.line('', screen.text(`Wrote ${messagesOf(rows)} to ${file}.`))]);
}
