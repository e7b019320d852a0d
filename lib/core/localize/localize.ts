import type { Meaning } from '../interpret/interpret.js';
import type { JudgedText } from '../interpret/verdict.js';
import type { Task } from '../support/task.js';
import type { Language } from './language.js';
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

/**
 * The third stage: puts what the reply says into the user's language.
 * @param rewritten the messages of the app's patterns, by the text that each matched
 */
export function* localize(
  meaning: Meaning,
  language: Language,
  rewritten?: ReadonlyMap<string, string>,
): Task<LocalizedReply> {
  const { writer, wording } = language;
  const texts = writer.withoutKnown ? yield* writer.withoutKnown(meaning, language) : meaning;
  const all = yield* localizeAll(texts.issues, language, rewritten);
  const issues = wording.withoutWeaker?.(all) ?? all;
  const shown = texts.sentences.filter(({ verdict }) => verdict.is !== 'hidden');
  const description = yield* localizeAll(shown.slice(0, 1), language, rewritten);
  return {
    issues,
    description,
    maintenance: yield* localizeAll(meaning.maintenance, language),
    isDescriptionBetter:
      issues.every(({ isVague }) => isVague) &&
      description.some(({ text }) => !wording.isSummary?.(text)),
  };
}
