import { lineOf, type MessageLine } from '../message/error-message.js';
import { isIndex, nameOfField, withoutName } from '../support/field-path.js';
import { MAX_OTHER_MESSAGES } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { isEnglish } from './built-in-text.js';
import { opensWithEnglishVerb, opensWithParticle, opensWithVerb, withCapital } from './grammar.js';
import { labelFromPath, labelOf, namesField } from './labels.js';
import { isolate, joinWords, type Language, ownText, say, sayLine } from './language.js';
import type { LocalizedText } from './localize-text.js';

/** A text with the label that it is shown with, which is empty if it needs none. */
interface Line extends Omit<LocalizedText, 'label'> {
  label: string;
  /** Is the label English? Only then can it be the subject of an English fragment. */
  isEnglish: boolean | undefined;
  row: number | undefined;
}

function toLine(
  { field, text, label, issue, standsAlone, needsLabel, source, key }: LocalizedText,
  { locale }: Language,
): Line {
  const isShown =
    label &&
    (needsLabel ||
      opensWithVerb(text, locale) ||
      opensWithParticle(text, locale) ||
      ((!standsAlone || label.isFromApp) && !namesField(text, label)));
  return {
    field,
    text,
    source,
    key,
    label: isShown ? label.text : '',
    isEnglish: label?.isEnglish,
    row: issue?.row,
  };
}

/** Lines that read alike are repeats, unless they are about different rows or labelled fields. */
function distinctLines(lines: Line[]): Line[] {
  // By text first: a key that held the text would copy a long one for each of its fields.
  const seen = new Map<string, Set<string>>();
  return lines.filter(({ field, text, label, row }) => {
    const place = `${row} ${label} ${label ? field : withoutName(field)}`;
    const places = seen.get(text) ?? new Set<string>();
    return !places.has(place) && seen.set(text, places.add(place));
  });
}

/** A message with no field is not in `fields` either, so it is the last to be left out. */
function mostNeeded(lines: Line[]): Line[] {
  if (lines.length <= 1 + MAX_OTHER_MESSAGES) return lines;
  const byNeed = new Set([...lines.filter(({ field }, at) => !at || !field), ...lines]);
  const kept = new Set([...byNeed].slice(0, 1 + MAX_OTHER_MESSAGES));
  return lines.filter((line) => kept.has(line));
}

/** "Row 3". If an app's own locale lacks the word, "#3" keeps English out of the line. */
function* sayNumber(language: Language, key: 'row' | 'item', number: number): Task<string> {
  const sayIt = isEnglish(language.locale) ? say : ownText;
  return (yield* sayIt(language, key, { number })) ?? `#${number}`;
}

/**
 * Writes a line as a sentence, behind its place and its label.
 * @param alike the other fields whose lines would read the same
 */
function* writeLine(line: Line, alike: string[], language: Language): Task<string> {
  const { locale } = language;
  const { field, row } = line;
  const place = alike.length ? yield* placeOf(field, alike, language) : [];
  if (row !== undefined && !line.text.split(/\D+/).includes(`${row}`)) {
    place.unshift(yield* sayNumber(language, 'row', row));
  }
  // Two fields of one parent may have the same label, as `name` and `first_name` have in Spanish.
  const hasTwin = alike.some((other) => withoutName(other) === withoutName(field));
  const label = line.label && hasTwin ? labelFromPath(nameOfField(field)) : line.label;

  let { text } = line;
  if (label && line.isEnglish && opensWithEnglishVerb(text)) {
    text = `${label} ${text}${/[.!?]$/.test(text) ? '' : '.'}`;
  } else if (opensWithParticle(text, locale)) {
    text = label + text;
  } else {
    if (label) place.push(label);
    // With a capital, "Ist bereits vergeben" would read as a question.
    if (!label || !opensWithVerb(text, locale)) text = withCapital(text, locale);
  }
  if (!place.length) return label ? isolate(text, locale) : text;
  const heading = yield* joinWords(
    place.map((part) => isolate(part, locale)),
    language,
  );
  return yield* say(language, 'labelled', { label: heading, text: isolate(text, locale) });
}

/** Lists texts as lines, without repeats: the first, ten more, and a count of the rest. */
export function* toLines(texts: LocalizedText[], language: Language): Task<MessageLine[]> {
  const all = distinctLines(texts.map((text) => toLine(text, language)));
  const kept = mostNeeded(all);
  const lines: MessageLine[] = [];
  for (const line of kept) {
    const alike = kept
      .filter(
        ({ text, label, row }) => text === line.text && label === line.label && row === line.row,
      )
      .map(({ field }) => field)
      .filter((field) => field !== line.field);
    lines.push(lineOf(yield* writeLine(line, alike, language), line.source, line.key, line.field));
  }
  const count = all.length - kept.length;
  return count ? [...lines, yield* sayLine(language, 'more', { count })] : lines;
}

/** Names the rows and parents that set a field apart from others whose lines would read alike. */
function* placeOf(field: string, alike: string[], language: Language): Task<string[]> {
  const parts = withoutName(field).split('.');
  const others = alike.map((other) => withoutName(other).split('.'));
  const place: string[] = [];
  for (const [at, part] of parts.entries()) {
    if (!part || others.every((other) => other[at] === part)) continue;
    place.push(
      isIndex(part)
        ? yield* sayNumber(language, 'item', +part + 1)
        : (yield* labelOf(parts.slice(0, at + 1).join('.'), language)).text,
    );
  }
  return place;
}
