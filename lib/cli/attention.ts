import { baseOf } from '../core/config/language/tags.js';
import { asString, peek } from '../core/support/values.js';
import type { Explanation } from '../debug/index.js';
import type { ErrorMessage, Gap } from '../index.js';
import type { Failure } from './inputs/failure.js';
import { nameOfLanguage } from './languages.js';

/** Something in a message that needs attention. */
export interface Note {
  type: Gap['type'] | 'genericText' | 'serverLanguage' | 'failedSlot';
  problem: string;
  /** What to do. Where there is an `entry`, this leads up to it. */
  advice: string;
  /** The part of a config that would close the gap, as JSON on one line. */
  entry?: string;
}

type Fix = Pick<Note, 'advice' | 'entry'>;

/** The built-in texts that do not tell the user what went wrong. */
const GENERIC_KEYS = ['unknown', 'invalid_request', 'invalid_parameters'];
const MAX_QUOTED_LENGTH = 160;

function quoted(text: string | null): string {
  const line = (text ?? '').replace(/\s+/g, ' ');
  if (line.length <= MAX_QUOTED_LENGTH) return `“${line}”`;
  // It is cut between words, because half of a credential would no longer be recognised as one.
  const end = line.lastIndexOf(' ', MAX_QUOTED_LENGTH);
  return `“${line.slice(0, end > 0 ? end : MAX_QUOTED_LENGTH)}…”`;
}

/** `['a', 'b']` gives `"a": { "b": "…" }`. */
function entryAt([key, ...deeper]: string[]): string {
  return `${JSON.stringify(key)}: ${deeper.length ? `{ ${entryAt(deeper)} }` : '"…"'}`;
}

const inCatalog = (language: string, section: string, key: string, advice = 'Add'): Fix => ({
  advice,
  entry: entryAt(['catalog', language, section, key]),
});

/** An entry for the code is best. Without a code, the status is all that a config can go by. */
function fixFor({ code, status }: ErrorMessage, language: string): Fix {
  if (code) return inCatalog(language, 'codes', code);
  if (!status || status < 400) return { advice: 'Have the server send a code, or add a pattern.' };
  return {
    advice: `Have the server send a code. If every ${status} means the same, name its built-in text`,
    entry: entryAt(['handling', 'status', `${status}`, 'means']),
  };
}

const FIELD_FIX: Fix = { advice: 'Have the server send a code for the field, or add a pattern.' };
const THROWN_FIX: Fix = { advice: 'If users can do something about it, throw a UserError.' };
const EXAMPLE_FIX: Fix = { advice: 'If the server says more, add an example to the document.' };

/** The language, section and key of the entry that a `missingParam` gap is about. */
function placeOf({ reason, code }: Gap, language: string): [string, string, string] {
  const [, tag = language, section = 'codes', key = code ?? ''] =
    /^([\w-]+)\.(\w+)\.(.+) needs \{.+\}$/.exec(reason ?? '') ?? [];
  return [tag, section, key];
}

function noteOnGap(
  gap: Gap,
  message: ErrorMessage,
  language: string,
  failure: Failure,
): Omit<Note, 'type'> {
  const { code, field, text } = gap;
  const reason = gap.reason ?? '';
  switch (gap.type) {
    case 'unmappedCode':
      return {
        problem: `The catalog has no entry for ${code}.`,
        ...inCatalog(language, 'codes', code ?? ''),
      };
    case 'hiddenText':
      return {
        problem: `The server's text${field ? ` for ${field}` : ''} is hidden (${reason}): ${quoted(text)}`,
        ...(field ? FIELD_FIX : fixFor(message, language)),
      };
    case 'missingTranslation': {
      const [, section = 'codes', key = code ?? ''] =
        /^(\w+)\.(.+) came in [\w-]+$/.exec(reason) ?? [];
      return {
        problem: `${section}.${key} is not translated into ${nameOfLanguage(language)}.`,
        ...inCatalog(language, section, key),
      };
    }
    case 'missingParam': {
      const advice = 'Have the server send the value, or correct or remove the placeholder in';
      return {
        problem: `${reason}, which this reply does not have.`,
        ...inCatalog(...placeOf(gap, language), advice),
      };
    }
    default: {
      const ownCode = asString(peek(failure.error, 'code'));
      return {
        problem: `Nothing gives this error a message: ${quoted(text)}`,
        ...(ownCode ? inCatalog(language, 'codes', ownCode) : THROWN_FIX),
      };
    }
  }
}

/** A server's fault has nothing more specific to tell, so its text does not count as generic. */
function isGeneric({ kind, status, rule, lines }: ErrorMessage): boolean {
  if (kind !== 'http' || (status ?? 0) >= 500) return false;
  const [main] = lines;
  return (
    rule === 'default' || (main?.source === 'builtIn' && GENERIC_KEYS.includes(main.key ?? ''))
  );
}

/** Unless the reply names its language, the server is taken to write English. */
function isInUsersLanguage({ headers }: Failure, language: string): boolean {
  const tags = headers?.['content-language']?.match(/[\w-]+/g) ?? ['en'];
  return tags.some((tag) => baseOf(tag) === baseOf(language));
}

function notesOnText({ message, texts }: Explanation, language: string, failure: Failure): Note[] {
  if (isGeneric(message)) {
    const problem = 'This text is generic: it does not say what went wrong.';
    const fix = failure.isUndescribed && !message.code ? EXAMPLE_FIX : fixFor(message, language);
    return [{ type: 'genericText', problem, ...fix }];
  }
  const line = message.lines.find(({ source }) => source === 'server');
  const isOnlyInFields = !line && message.fields.any() && texts.some(({ shown }) => shown);
  if ((!line && !isOnlyInFields) || isInUsersLanguage(failure, language)) return [];
  return [
    {
      type: 'serverLanguage',
      problem: `The server's text is shown as it came, and may not be in ${nameOfLanguage(language)}.`,
      ...(line && !line.field ? fixFor(message, language) : FIELD_FIX),
    },
  ];
}

/** An entry that was skipped for its placeholder exists, so no note may ask to add it. */
function withoutAddingSkipped(notes: Note[], gaps: Gap[], language: string): Note[] {
  const skipped = gaps
    .filter(({ type }) => type === 'missingParam')
    .map((gap) => placeOf(gap, language))
    .filter(([tag]) => baseOf(tag) === baseOf(language))
    .map(([, section, key]) => inCatalog(language, section, key).entry);
  return notes.flatMap((note) => {
    const { type, problem, entry } = note;
    if (type === 'missingParam' || !skipped.includes(entry)) return note;
    return type === 'missingTranslation' ? [] : { type, problem, advice: '' };
  });
}

/** Lists what a team should look at in one message, and how to put it right. */
export function notesFor(explanation: Explanation, language: string, failure: Failure): Note[] {
  const { message, gaps = [], problems } = explanation;
  const found: Note[] = [
    ...gaps.map((gap) => ({ type: gap.type, ...noteOnGap(gap, message, language, failure) })),
    ...notesOnText(explanation, language, failure),
    ...problems.map((problem) => ({
      type: 'failedSlot' as const,
      problem: `${problem}, and the resolver went on without it.`,
      advice: 'In your app, setOnError tells you more.',
    })),
  ];
  const notes = withoutAddingSkipped(found, gaps, language);
  // One entry often closes several gaps, so only the last of them shows it.
  const lastWith = new Map(notes.map((note) => [note.entry ?? note.advice, note]));
  return notes.map((note) =>
    lastWith.get(note.entry ?? note.advice) === note
      ? note
      : { type: note.type, problem: note.problem, advice: '' },
  );
}
