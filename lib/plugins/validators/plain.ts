import { toWords, wordSet } from '../../core/support/text.js';

const PROGRAMMERS_WORDS = wordSet(
  'string array object boolean integer int float datetime null true input data expected property properties element elements pattern regex uri scheme mime type nan luhn iso encoding',
);
const MACHINE_FORMS = [
  /[<>=|^\\_[{"`“]|\B'/, // a sign, a key or a quotation
  /\d{4}-\d|GMT/, // 2027-03-01
  /\d{5}/, // a number that is too long to take in
  /\.\./, // 1..5
  /\(s\)|\b1 [a-z]+s\b/, // item(s), 1 items
  /NOT/, // must NOT have
  /-\d+ year/, // -18 years
];

/** Does a default message have anything that a person would not write? */
export const soundsLikeAMachine = (text: string): boolean =>
  MACHINE_FORMS.some((form) => form.test(text)) ||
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

/** Is a default message a whole sentence, and no fragment such as "can't be blank" or "Invalid email"? */
export const isWholeSentence = (text: string): boolean =>
  !STIFF.test(text) &&
  (IMPERATIVE.test(text) ||
    (/^[A-Z][^:]*$/.test(text.split(VERB, 1)[0] ?? '') &&
      !NO_SUBJECT.test(text) &&
      VERB.test(text)));

/** With these words alone, a sentence says only that the form has errors. */
const SUMMARY_WORDS = wordSet(
  'the a an some one or more please check correct fix your form field fields input data error errors below following has have is are was were there invalid not valid constraint violation violations validation failed failure bad request parameter parameters value values',
);

/** "Constraint Violation", "Please correct the errors below." */
export const isSummary = (text: string): boolean =>
  toWords(text)
    .split(' ')
    .every((word) => SUMMARY_WORDS.has(word));
