import { commonFieldOf } from '../../support/common-fields.js';
import { isMachineCode, isProse, toWords } from '../../support/text.js';
import { isValidationWord } from './vocabulary.js';

/** The field that a message opens with. */
export interface Subject {
  /** As written: `body/items/1/qty`, `First name`. */
  name: string;
  /** Is it written as in a program, in quotes or as an identifier? */
  isRaw: boolean;
  /** The message without it. */
  rest: string;
}

const VERB =
  /(?:must|should|is|are|has|can|cannot|may|does|doesn't|fails|requires|length|format|field|with value)\b/
    .source;
const NAME = /[\w$./[\]-]{1,99}/.source;

/** "The first name field is …", `"age" must …`, "body/age must …", "age: …" */
const OPENING = new RegExp(
  `^((?:(?:the|selected|field|path|property|parameter|length of|at path:) )*)(["'\`]?)(${NAME}(?: [\\w.]+){0,3}?)\\2(?::| --|(?= (?:${VERB}|\\()))`,
  'i',
);
/** The start of the next message in a joined list. */
const NEXT_MESSAGE = new RegExp(
  `\\n|[,.;] (?!but )(?=["'\`]?${NAME}(?: \\w+)?["'\`]?(?:: | ${VERB}))`,
);

/** Most texts have no separator, and are spared a pattern that is slow to compile. */
export const mayBeJoined = (text: string): boolean => /\n|[,.;] /.test(text);

export const splitMessages = (text: string, most: number): string[] =>
  mayBeJoined(text) ? text.split(NEXT_MESSAGE, most) : [text];

/** "Your balance" and "a plan" are things that a sentence speaks of, and no labels. */
const OPENS_AS_A_PHRASE =
  /^(?:an?|your?|we|our|each|all|no|this|that|it|there|only|at|invalid|too|not|please|enter|select|ensure|expected|must)\b/i;
/** Validators' words for any value. Their other words, such as `size`, are fields when they stand alone. */
const ANY_VALUE =
  /^(?:the|value|input|string|number|array|list|collection|field|length|required|missing)$/;

/** "body must have required property 'age'", "Missing field: age" */
const MISSING_PROPERTY =
  /^(?:([\w./]{1,99}) )?(?:must have required|requires|missing(?: required)?) (?:property|properties|field|parameter|key):? ["']?([\w.]{1,99}\w)["']?\.?$/i;

/** `Required at "age"`, "expected int @ data['age']" */
const CLOSING = / (?:at (?:path )?"([\w.[\]]{1,99})"|(?:for dictionary value )?@ (\S{1,99}))$/;

function openingSubjectOf(text: string): Subject | undefined {
  const match = OPENING.exec(text);
  if (!match) return;
  const [opening, lead = '', quote, name = ''] = match;
  if (!/[a-z]/i.test(name)) return;
  const isIdentifier = isMachineCode(name) || name.includes('[');
  if (!quote && !isIdentifier) {
    const words = toWords(name);
    const isGeneric = words.includes(' ')
      ? words.split(' ').every(isValidationWord) && !commonFieldOf(name)
      : ANY_VALUE.test(words);
    if (isGeneric || OPENS_AS_A_PHRASE.test(name)) return;
  }
  const rest = `${lead}${text.slice(opening.length).trim()}`;
  // "items.0.age: age must be …" names it twice.
  const again = opening.endsWith(':') && openingSubjectOf(rest);
  if (again && name.endsWith(again.name)) return { name, isRaw: true, rest: again.rest };
  // A label in quotes, such as 'First Name', is no raw key.
  return { name, isRaw: isIdentifier || (!!quote && !/^[A-Z]/.test(name)), rest };
}

/** Prose that opens with a capital has at most a label as its subject, unless it names what is missing. */
export const mayNameAPath = (text: string): boolean =>
  !isProse(text) || /^[a-z]/.test(text) || MISSING_PROPERTY.test(text);

export function subjectOf(text: string): Subject | undefined {
  const missing = MISSING_PROPERTY.exec(text);
  if (missing)
    return { name: `${missing[1] ?? ''}/${missing[2]}`, isRaw: true, rest: 'is required' };
  const opening = openingSubjectOf(text);
  if (opening?.isRaw) return opening;
  const closing = CLOSING.exec(text);
  const name = closing?.[1] ?? closing?.[2];
  return name ? { name, isRaw: true, rest: text.slice(0, closing?.index) } : opening;
}
