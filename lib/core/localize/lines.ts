import { lineOf, type MessageLine } from '../message/error-message.js';
import { MAX_OTHER_MESSAGES } from '../support/limits.js';
import type { Task } from '../support/task.js';
import { capitalised, mentions, toWords } from '../support/text.js';
import { isolate, type Language, type Line, type LineWriter, say, sayLine } from './language.js';
import type { Locale } from './locale.js';
import type { LocalizedText } from './localize-text.js';

function toLine(line: LocalizedText, { locale, writer }: Language): Line {
  const { text, label, standsAlone, needsLabel } = line;
  const isShown =
    label &&
    (needsLabel ||
      writer.lacksSubject?.(text, locale) ||
      ((!standsAlone || label.isFromApp) && !writer.namesField(text, label)));
  return isShown ? line : { ...line, label: undefined };
}

/** Lines that read alike are repeats, unless they are about different places. */
function distinctLines(lines: Line[], writer: LineWriter): Line[] {
  // The places are grouped by text. One key for both would copy a long text for each of its fields.
  const seen = new Map<string, Set<string>>();
  return lines.filter((line) => {
    const { text } = line;
    const place = writer.placeOf(line);
    const places = seen.get(text) ?? new Set<string>();
    return !places.has(place) && seen.set(text, places.add(place));
  });
}

/** Chooses the lines to show. Those with no field are kept first, because `fields` does not hold them. */
function mostNeeded(lines: Line[]): Line[] {
  const byNeed = new Set([...lines.filter(({ field }, at) => !at || !field), ...lines]);
  const kept = new Set([...byNeed].slice(0, 1 + MAX_OTHER_MESSAGES));
  return lines.filter((line) => kept.has(line));
}

/** Lists texts as lines, without repeats: the first, ten more, and a count of the rest. */
export function* toLines(texts: LocalizedText[], language: Language): Task<MessageLine[]> {
  const all = distinctLines(
    texts.map((text) => toLine(text, language)),
    language.writer,
  );
  const kept = mostNeeded(all);
  const lines: MessageLine[] = [];
  for (const line of kept) {
    lines.push(
      lineOf(yield* language.writer.write(line, kept, language), line.source, line.key, line.field),
    );
  }
  const count = all.length - kept.length;
  return count ? [...lines, yield* sayLine(language, 'more', { count })] : lines;
}

/** A word in small Latin, Greek or Cyrillic letters. "iPhone" and "ada@example.com" are names. */
const OPENS_IN_LOWER_CASE = /^[a-zà-ӿ][a-zß-ӿ'’-]*(?:[ ,:]|\.?$)/;

/** Gives a sentence its capital. `toLocaleUpperCase` would also drop the accent of a Greek one. */
export function withCapital(text: string, locale: Locale, isInEnglish = false): string {
  if (!OPENS_IN_LOWER_CASE.test(text)) return text;
  const keepsDot = /^(?:tr|az)\b/.test(locale.language ?? locale.code) && !isInEnglish;
  return capitalised(keepsDot ? text.replace(/^i/, 'İ') : text);
}

/** Shows a text as it was sent, after its label. */
export const PLAIN_WRITER: LineWriter = {
  namesField: (text, label) => mentions(text, label.name) || mentions(text, toWords(label.text)),
  placeOf: ({ field, label }) => (label ? field : ''),
  *write({ text, label }, _, language) {
    const { locale } = language;
    const sentence = withCapital(text, locale);
    if (!label?.text) return sentence;
    return yield* say(language, 'labelled', {
      label: isolate(label.text, locale),
      text: isolate(sentence, locale),
    });
  },
};
