import { HIDING_WEIGHT, type Sign, SURE } from './sign.js';
import { HARMLESS, SIGNS_OF_FORM, SIGNS_OF_HASTE } from './signs-of-form.js';
import { SIGNS_IN_FAVOUR, SIGNS_OF_WORDING } from './signs-of-wording.js';
import { isStockPhrase } from '../../support/stock-phrases.js';
import { isMachineCode, isProse, MAX_TEXT_LENGTH } from '../../support/text.js';

/** Where a text would be shown. In a list of messages or on a field, one word will do. */
export type Use = 'sentence' | 'entry' | 'field';

/** One capitalised word that is no reason phrase. */
const PLAIN_WORD =
  /^(?!Unauth|Forbidden|Conflict|Gone|Locked|Error|Fail|Invalid|Unknown)[A-Z][a-z]+[.!]?$/;

/** So that a long text is not hidden for its length alone. */
const MAX_MATCHES = 3;

/** A sign that a text has, with the weight of all its matches. */
type Finding = Omit<Sign, 'test'>;

function look(text: string, signs: Sign[], found: Finding[] = []): Finding[] {
  for (const { name, weight, test } of signs) {
    const matches = text.match(test);
    if (matches)
      found.push({ name, weight: weight * Math.min(new Set(matches).size, MAX_MATCHES) });
  }
  return found;
}

function signsAgainst(text: string): Finding[] {
  const found = isProse(text) ? [] : look(text, SIGNS_OF_FORM);
  look(text.toLowerCase(), SIGNS_OF_WORDING, found);
  // These alone weigh too little.
  return found.length ? look(text, SIGNS_OF_HASTE, found) : found;
}

const weightOf = (found: Finding[]): number => found.reduce((sum, { weight }) => sum + weight, 0);

/** Do the signs against a text outweigh those for it? Most texts have no need of the latter. */
const outweigh = (against: Finding[], text: string): boolean =>
  weightOf(against) >= HIDING_WEIGHT &&
  weightOf(against) + weightOf(look(text.toLowerCase(), SIGNS_IN_FAVOUR)) >= HIDING_WEIGHT;

/** Names what makes a tidied text unfit for an end user, or gives `undefined` for a fit one. */
export function whyUnfit(text: string, use: Use, status: number | null = null): string | undefined {
  if (text.length > MAX_TEXT_LENGTH) return 'too long';
  if (isMachineCode(text)) return 'machine code';
  const isEnough = use === 'field' || (use === 'entry' && PLAIN_WORD.test(text));
  if (!isEnough && isStockPhrase(text, status)) return 'stock phrase';
  const found = signsAgainst(text);
  const sure = found.find(({ weight }) => weight === SURE);
  if (sure) return sure.name;
  if (!outweigh(found, text)) return;

  // Harmless parts can only add weight, so they are looked for only in a text that has too much.
  const rest = HARMLESS.reduce((left, part) => left.replace(part, ' '), text);
  const against = signsAgainst(rest).filter(({ weight }) => weight !== SURE);
  return outweigh(against, rest) ? against.map(({ name }) => name).join(', ') : undefined;
}
