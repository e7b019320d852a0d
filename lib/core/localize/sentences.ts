import type { Meaning } from '../interpret/interpret.js';
import type { JudgedText } from '../interpret/verdict.js';
import { isIndex, nameOfField, replacePath, withoutName } from '../support/field-path.js';
import type { Task } from '../support/task.js';
import { hasName, MAX_TEXT_LENGTH, toWords } from '../support/text.js';
import { isEnglish } from './built-in-text.js';
import { looksEnglish, opensWithEnglishVerb, opensWithParticle, opensWithVerb } from './grammar.js';
import { labelFromPath, labelOf } from './labels.js';
import {
  isolate,
  type Label,
  type Language,
  type Line,
  type LineWriter,
  ownText,
  say,
} from './language.js';
import { withCapital } from './lines.js';

/** Another form of a shorter label may be another word: Russian has "пол" and "поле". */
const MIN_INFLECTED_LENGTH = 7;

/** Does a text name its field itself, so that it needs no label? */
function namesField(text: string, label: Label): boolean {
  const words = toWords(text.slice(0, MAX_TEXT_LENGTH));
  const ofLabel = toWords(label.text);
  if (hasName(words, label.name) || hasName(words, ofLabel)) return true;
  // "Vorname" stands in a sentence as "Vornamen".
  const mayBeInflected = !label.isEnglish && ofLabel.length >= MIN_INFLECTED_LENGTH;
  return mayBeInflected && ` ${words} `.search(` ${ofLabel.slice(0, -2)}\\S{0,3} `) >= 0;
}

/** Replaces a field's path in a text with its label, or with an English name if only the text is English. */
function withLabelForPath(
  text: string,
  field: string,
  label: Label,
  { locale }: Language,
): { text: string; needsLabel: boolean } {
  let needsLabel = false;
  const replaced = replacePath(text, field, (at) => {
    const isInEnglish = looksEnglish(text, locale);
    const name = isInEnglish && !label.isEnglish ? labelFromPath(label.name) : label.text;
    needsLabel = name !== label.text;
    if (!isInEnglish && !isEnglish(locale)) return isolate(name, locale);
    // In the middle of an English sentence, a label loses its capital unless it is one such as "IBAN".
    return at ? name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()) : name;
  });
  return { text: replaced, needsLabel };
}

/** Joins words with the language's comma, and the last two with `lastJoin`. */
export function* joinWords(
  words: string[],
  language: Language,
  lastJoin: 'listed' | 'either' = 'listed',
): Task<string> {
  let first = words[0] ?? '';
  for (const [at, last] of words.slice(1).entries()) {
    first = yield* say(language, at === words.length - 2 ? lastJoin : 'listed', { first, last });
  }
  return first;
}

/** "Row 3". If an app's own locale lacks the word, "#3" keeps English out of the line. */
function* sayNumber(language: Language, key: 'row' | 'item', number: number): Task<string> {
  const sayIt = isEnglish(language.locale) ? say : ownText;
  return (yield* sayIt(language, key, { number })) ?? `#${number}`;
}

/** Names the rows and parents that set a field apart from others whose lines would read alike. */
function* namePlace(field: string, alike: string[], language: Language): Task<string[]> {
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

/** Writes a line with its row or parent and its label, as in "Item 5, Quantity: Enter 1 or more." */
function* writeSentence(line: Line, lines: Line[], language: Language): Task<string> {
  const { locale } = language;
  const { field } = line;
  const row = line.issue?.row;
  // These are the other fields whose lines would read the same.
  const alike = lines
    .filter(
      (other) =>
        other.text === line.text &&
        other.label?.text === line.label?.text &&
        other.issue?.row === row,
    )
    .map((other) => other.field)
    .filter((other) => other !== field);
  const place = alike.length ? yield* namePlace(field, alike, language) : [];
  if (row !== undefined && !line.text.split(/\D+/).includes(`${row}`)) {
    place.unshift(yield* sayNumber(language, 'row', row));
  }
  // Two fields of one parent may have the same label, as `name` and `first_name` have in Spanish.
  const hasTwin = alike.some((other) => withoutName(other) === withoutName(field));
  const given = line.label?.text ?? '';
  const label = given && hasTwin ? labelFromPath(nameOfField(field)) : given;

  let { text } = line;
  // Only an English label can be the subject of an English fragment.
  if (label && line.label?.isEnglish && opensWithEnglishVerb(text)) {
    text = `${label} ${text}${/[.!?]$/.test(text) ? '' : '.'}`;
  } else if (opensWithParticle(text, locale)) {
    text = label + text;
  } else {
    if (label) place.push(label);
    // With a capital, "Ist bereits vergeben" would read as a question.
    if (!label || !opensWithVerb(text, locale))
      text = withCapital(text, locale, looksEnglish(text, locale));
  }
  if (!place.length) return label ? isolate(text, locale) : text;
  const heading = yield* joinWords(
    place.map((part) => isolate(part, locale)),
    language,
  );
  return yield* say(language, 'labelled', { label: heading, text: isolate(text, locale) });
}

const isKnownSentence = ({ matched }: JudgedText): boolean => matched?.textIs === 'known';

/** Prefers a translated built-in text to a server's sentence that says the same, such as "Invalid credentials". */
function* withoutKnown(
  meaning: Meaning,
  language: Language,
): Task<Pick<Meaning, 'issues' | 'sentences'>> {
  const { situation, issues, sentences } = meaning;
  const hasKnown = [...issues, ...sentences].some(isKnownSentence);
  const translated = situation && hasKnown && (yield* ownText(language, situation));
  if (!translated) return meaning;
  return {
    issues: issues
      .filter((text) => text.issue.field || !isKnownSentence(text))
      .map((text): JudgedText =>
        isKnownSentence(text) ? { ...text, verdict: { is: 'own', text: translated } } : text,
      ),
    sentences: sentences.filter((text) => !isKnownSentence(text)),
  };
}

/**
 * Joins a fragment to its label ("Username is reserved."), and names the row of a line. The core
 * alone does not use it, since it guesses from a text's words. `anyApi` and `validators` both do.
 */
export const SENTENCE_WRITER: LineWriter = {
  lacksSubject: (text, locale) => opensWithVerb(text, locale) || opensWithParticle(text, locale),
  namesField,
  placeOf: ({ field, label, issue }) =>
    `${issue?.row} ${label?.text ? `${label.text} ${field}` : withoutName(field)}`,
  write: writeSentence,
  withoutKnown,
  withoutPath: (text, field) => replacePath(text, field, () => nameOfField(field)),
  withLabelForPath,
};
