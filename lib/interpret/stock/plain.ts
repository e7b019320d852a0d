import { wordSet } from '../../support/text.js';

const PROGRAMMERS_WORDS = wordSet(
  'string array object boolean integer int float datetime null true input data expected property properties element elements pattern regex uri scheme mime type nan luhn iso encoding',
);
/** Signs, keys, ISO dates, numbers too long to take in, "item(s)", "1 items", "-18 years" */
const MACHINE_FORM =
  /[<>=|^\\_[{"`“]|\B'|\d{4}-\d|\d{5}|\.\.|\(s\)|NOT|GMT|\b1 [a-z]+s\b|-\d+ year/;

/** Does a stock message have anything that a person would not write? */
export const soundsLikeAMachine = (text: string): boolean =>
  MACHINE_FORM.test(text) ||
  text
    .toLowerCase()
    .split(/\W/)
    .some((word) => PROGRAMMERS_WORDS.has(word));

const IMPERATIVE = /^(?:Ensure|Enter|Select|Upload|Please) /;
/** These stand where a sentence has its subject. */
const NO_SUBJECT =
  /^(?:Must|Should|May|Can|Is|Has|Does|Not|Too|Invalid|Field|Value|Number|List|Date(?! of)|Length|Size)\b/;
/** Readable, but no way to speak to a user. */
const STIFF = /exist\b|unique|included|step/;
const VERB =
  / (?:must|should|may|can|cannot|is|are|was|has|have|needs|do|does|doesn't|didn't|exists|exceeds|contains|too)\b/;

/** Is a stock message a whole sentence, and no fragment such as "can't be blank" or "Invalid email"? */
export const isWholeSentence = (text: string): boolean =>
  !STIFF.test(text) &&
  (IMPERATIVE.test(text) ||
    (/^[A-Z][^:]*$/.test(text.split(VERB, 1)[0] ?? '') &&
      !NO_SUBJECT.test(text) &&
      VERB.test(text)));
