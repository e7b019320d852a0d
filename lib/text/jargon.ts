/** A sign adds its weight for each distinct match, up to a number of matches. */
type Sign = [weight: number, most: number, pattern: RegExp];

const MAX_SCORE = 3;

const TECHNICAL: Sign[] = [
  // Words of programmers alone
  [
    4,
    1,
    /\b(?:jw[tsk]|graphql|regexp?|multipart|content.(?:type|length)|charset|seriali[sz]er|discriminator|struct|tuple|undefined|request (?:body|payload|header)|http (?:method|verb))s?\b/gi,
  ],
  // Words that they use far more than others do
  [
    2,
    3,
    /\b(?:json|pars(?:e[dr]?|ing)|(?:de|en)cod(?:ed?|ing)|malformed|param(?:eter)?s?|null|nil|schema|headers?|payload|array|string|str|int\d*|bool(?:ean)?|enum|uri|quer(?:y|ies)|syntax|constraints?|endpoint|controller|argument|expected|unrecogni[sz]ed)\b/gi,
  ],
  // Code in backticks, `Class.member`, `$variable`, `%placeholder`, `LongTypeName`
  [2, 2, /`\w|[a-z]\.[A-Z][a-z]|[$%][a-z]{2}|[a-z][A-Z][a-z]+[A-Z]/g],
];

/** These only tip the scale for a text that has a technical sign. */
const CONTEXT: Sign[] = [
  // Everyday words that programmers use too
  [
    1,
    2,
    /\b(?:type|key|field|object|property|class|value|attribute|element|index|token|request|method|signature|function|operator|operation|clause|column|variable|segment|path|body|input|resource|entity|convert|mapping|got|missing|mismatch|unknown|unexpected|unsupported|defined|failed|unable|error)s?\b/gi,
  ],
  // A name in quotes or brackets, `camelCase` or `snake_case`
  [1, 1, /["'[][^\s"'[\]]+["'\]]|[a-z](?:[A-Z]|_[a-z])/g],
  // It speaks to users, of their files, or of what a value should be
  [-2, 1, /\b(?:your?|we|please|sorry|file|(?:must|should) be)\b/gi],
];

function score(text: string, signs: Sign[]): number {
  let sum = 0;
  for (const [weight, most, pattern] of signs) {
    const matches = text.match(pattern);
    if (matches) sum += weight * Math.min(most, new Set(matches).size);
  }
  return sum;
}

/** Spots the diagnostics of software that nobody listed, by how much jargon they hold. */
export function readsAsJargon(text: string): boolean {
  const technical = score(text, TECHNICAL);
  return technical > 0 && technical + score(text, CONTEXT) > MAX_SCORE;
}
