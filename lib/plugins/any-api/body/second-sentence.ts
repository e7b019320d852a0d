import { isStatusPhrase } from '../../../core/support/status-phrases.js';
import { isString, type UnknownObject } from '../../../core/support/values.js';
import { ENDS_AS_SENTENCE, readsAsMessage } from './evidence.js';
import type { RankedText } from './walk.js';

/** Under these names an error says what happened, or why. Others restate it for another reader. */
const SENTENCE_KEYS = ['message', 'msg', 'detail', 'description', 'reason'];
/** These may only name the kind of error, so they count where they are whole sentences. */
const HEADINGS = ['title', 'error'];
/** These hold any kind of value, and count only beside a message. */
const EXPLANATIONS = ['context', 'hint', 'help', 'suggestion'];

const isOwnSentence = ({ name, text, rank }: RankedText): boolean =>
  (SENTENCE_KEYS.includes(name) && rank < Infinity) ||
  (HEADINGS.includes(name) && ENDS_AS_SENTENCE.test(text));

const explains = (text: string): boolean => readsAsMessage(text) || text.split(' ', 4).length > 3;

/** The part's last character may be a full stop that the other text lacks. */
const repeats = (text: string, part: string): boolean =>
  text.toLowerCase().includes(part.slice(0, -1).toLowerCase());

/** The second sentence of an error whose texts are these, most specific first. */
export function secondSentenceOf(
  error: UnknownObject,
  [first, ...rest]: RankedText[],
): string | undefined {
  if (!first) return;
  const mayHaveSecond = SENTENCE_KEYS.includes(first.name) || HEADINGS.includes(first.name);
  const candidates = [
    ...(mayHaveSecond ? rest.filter(isOwnSentence).map(({ text }) => text) : []),
    ...EXPLANATIONS.map((key) => error[key])
      .filter(isString)
      .filter(explains),
  ];
  const second = candidates.find((text) => !isStatusPhrase(text));
  return second && !repeats(second, first.text) && !repeats(first.text, second)
    ? second
    : undefined;
}
