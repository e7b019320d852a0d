import type { Meaning } from '../interpret/interpret.js';
import type { JudgedText } from '../interpret/verdict.js';
import type { Task } from '../support/task.js';
import { type Language, ownText } from './language.js';
import { type LocalizedText, localizeText } from './localize-text.js';

/** The reply's texts as the user would read them. In each list, the first is the one for `main`. */
export interface LocalizedReply {
  /** The validation messages, which fill `fields` whichever step gives `main`. */
  issues: LocalizedText[];
  /** The most specific sentence, with its second sentence. */
  description: LocalizedText[];
  maintenance: LocalizedText[];
  /** The issues only mark their fields, while the description says what is wrong. */
  isDescriptionBetter: boolean;
}

/** Drops a text if its field has a better one. */
function withoutWeaker(texts: LocalizedText[]): LocalizedText[] {
  const fieldsOf = (some: LocalizedText[]): Set<string> => new Set(some.map(({ field }) => field));
  const explained = fieldsOf(texts.filter(({ isVague }) => !isVague));
  // A field that takes an integer or a float fails as both, and does not need a whole number.
  const numbers = fieldsOf(texts.filter(({ rule }) => rule === 'field_number'));
  return texts.filter(
    ({ field, isVague, rule }) =>
      !field || !(isVague ? explained.has(field) : rule === 'field_integer' && numbers.has(field)),
  );
}

function* localizeAll(
  judged: JudgedText[],
  language: Language,
  rewritten?: ReadonlyMap<string, string>,
): Task<LocalizedText[]> {
  const texts: LocalizedText[] = [];
  for (const one of judged) {
    const text = yield* localizeText(one, language, rewritten?.get(one.issue.text));
    if (text) texts.push(text);
    if (one.secondSentence) texts.push({ field: '', text: one.secondSentence, source: 'server' });
  }
  return texts;
}

const isKnownSentence = ({ matched }: JudgedText): boolean => matched?.textIs === 'known';

/**
 * The third stage: puts what the reply says into the user's language.
 * @param rewritten the messages of the app's patterns, by the text that each matched
 */
export function* localize(
  meaning: Meaning,
  language: Language,
  rewritten?: ReadonlyMap<string, string>,
): Task<LocalizedReply> {
  // A text that says nothing but the situation gives way if the situation's text is translated.
  const { situation } = meaning;
  const hasKnown = [...meaning.issues, ...meaning.sentences].some(isKnownSentence);
  const translated = situation && hasKnown && (yield* ownText(language, situation));
  const stays = (text: JudgedText): boolean => !(translated && isKnownSentence(text));
  const onFields = meaning.issues
    .filter((text) => text.issue.field || stays(text))
    .map((text): JudgedText =>
      translated && isKnownSentence(text)
        ? { ...text, verdict: { is: 'own', text: translated } }
        : text,
    );

  const issues = withoutWeaker(yield* localizeAll(onFields, language, rewritten));
  const shown = meaning.sentences.filter((text) => stays(text) && text.verdict.is !== 'hidden');
  const description = yield* localizeAll(shown.slice(0, 1), language, rewritten);
  return {
    issues,
    description,
    maintenance: yield* localizeAll(meaning.maintenance, language),
    isDescriptionBetter:
      issues.every(({ isVague }) => isVague) &&
      description.some(({ text }) => !language.wording.isSummary?.(text)),
  };
}
