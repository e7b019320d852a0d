import { isProse, toWords } from '../../support/text.js';

/** What a validator says it got: `but received "abc"`, `(was 5)`, `. You entered 5 characters.` */
const RECEIVED =
  /(?: but|[,.:;]| \() ?(?:received|got|(?:the final value )?was|actual|you entered|it has|not(?= \d)):? (?=["'`[{\d-]|one with|[\w ]{1,20}\W{0,3}$)/i;

/** A quoted word that names a type or a rule is a cue, unless it is the name of a property. */
const QUOTED = /(^|\W)(["'`])(.{0,500}?)\2(?!\w)/g;
const QUOTED_CUE =
  /^(?:-?[\d.]+|email|ur[il]|date|datetime|integer|number|numeric|required|oneof|eqfield)$/i;

/** Rewrites one idiom of validators into a few plain words. */
export type Idiom = [idiom: RegExp, plain: string];

/** These run first, and in order. */
const IDIOMS_IN_WORDS: Idiom[] = [
  // A value with no quotes: "gold is not included in the list"
  [/^.{1,99} (?=is not (?:included in|one of))/, 'quoted '],
  // A choice that is repeated without quotes
  [/(valid choice\.|unallowed value) .*/i, 'invalid choice quoted'],
  // A model's unique field: "user with this email already exists"
  [/^(?!an? )\w+ with this .{1,40} already exists\.?$/i, 'already exists'],
  [/\biso.?8601\b/gi, ''],
  [/infinity/gi, `${2 ** 31}`],
  [/can't/gi, 'cannot'],
  [/n't/gi, ' not'],
];

/** These need a symbol or a capital, so they are not tried on plain prose. */
export const IDIOMS_IN_SYMBOLS: Idiom[] = [
  // A value with no quotes: "(abc) is too short", "16 is less than 18", "is invalid (abc)"
  [/^(?:path )?(?:\(.*\)|\[.*\]|-?[\d.]+) (?=is )/i, 'quoted '],
  [/^(?:path )?is invalid \(.*/i, 'quoted is invalid'],
  // Another field: `[ref:password]`, `Ref(password)`
  [/\[ref:.*|\bRef\(.*/, 'confirmation quoted'],
  // A regular expression, to the end of the text
  [/ ["'`]?\/?\^.*| ["'`]?\/\S.*/, ' pattern'],
  // A parser's reason: "Input should be a valid URL, relative URL without a base"
  [/^((?:input|value) (?:should be|is not) a valid [\w ]{1,20})[,:] .*/i, '$1 quoted'],
  // The formats that would do: "Use one of these formats instead: YYYY-MM-DD."
  [/\. use one of these formats.*| %\w.*/i, ' quoted'],
  // A date's limit, as JavaScript prints it: "must be later than 2026-01-01T00:00:00.000Z"
  [/(?:date )?(?:must be|expected) [^:]{0,50}:\d\d:\d\d(?:\.\d{3}Z| GMT).*/i, 'invalid quoted'],
  // A unit, which no built-in text would keep: $5, 50%
  [/\$\d|\d ?%/, ' unit '],
  [/date-time/i, 'datetime'],
  // The choices: "one of: free, pro", "one of [free pro]"
  [
    /(one of[a-z ]{0,25}|permitted|in list)(?::| [[("'`]| [\w-]{1,30},)(?:[^.]|\.\S){0,400}\.?$/i,
    '$1 options',
  ],
  // No decimals: "(<9 digits>.<0 digits> expected)"
  [/^.{0,99}<0 digits>.*/, 'integer'],
  [/\(s\)/gi, ''],
  [/\bNaN\b/g, 'undefined'],
  [/>=|≥/g, ' at least '],
  [/<=|≤/g, ' at most '],
  [/>/g, ' more than '],
  [/</g, ' less than '],
  // Thousands: 1,000
  [/(\d),(\d{3})\b/g, '$1$2'],
];

/** A message as bare lower-case words and numbers, without the value that was sent. */
export interface Skeleton {
  words: string;
  /** The validator's account of the value. */
  received: string | undefined;
}

/** A test is quicker than a replacement that finds nothing. */
export const rewrite = (text: string, idioms: Idiom[]): string =>
  idioms.reduce(
    (rest, [idiom, plain]) => (idiom.test(rest) ? rest.replace(idiom, plain) : rest),
    text,
  );

function withoutSymbols(text: string): string {
  const claim = rewrite(text, IDIOMS_IN_SYMBOLS);
  const namesProperty = /property|key/i.test(claim);
  return (
    claim
      .replace(QUOTED, (_, before: string, __, inner: string, at: number) => {
        // What opens a text in quotes is the field or its value.
        const isCue = at > 0 && QUOTED_CUE.test(inner) && (!namesProperty || inner === 'required');
        return `${before} ${isCue ? inner : 'quoted'} `;
      })
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      // Punctuation goes, apart from a number's sign and point.
      .replace(/(\d\.\d|(?:^|\s)-(?=\d))|[!-/:-@[-`{-~]/g, (_, number?: string) => number ?? ' ')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

export function skeletonOf(text: string): Skeleton {
  const clause = RECEIVED.exec(text);
  const received = clause ? text.slice(clause.index + clause[0].length) : undefined;
  const claim = rewrite(text.slice(0, clause?.index), IDIOMS_IN_WORDS);
  return { words: isProse(claim) ? toWords(claim) : withoutSymbols(claim), received };
}
