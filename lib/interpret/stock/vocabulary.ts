import { wordSet } from '../../support/text.js';

/** The words of stock messages that anyone understands. */
const EVERYDAY = wordSet(
  `a an the this that these it its is are was be been has have had can may must should does do not no
  non cannot and or of in on to for with than from by at as any either only but already please
  ensure enter select selected choose provide provided given supplied specified you use used
  field fields value values required mandatory missing blank empty filled present
  valid invalid correct incorrect wrong well formed format formatted
  least most min max minimum maximum more less fewer greater longer shorter smaller larger higher lower
  above below over under up exceed exceeds between within range equal equals exactly inclusive
  too short long small big large few many low high length size contain contains include included
  character characters item items number whole positive negative zero
  email e mail address url date password confirmation match matches same identical
  one following allowed available accepted choice choices option options list
  taken unique exists`,
);

/** The words of stock messages that speak to programmers. `quoted` stands for any quoted value. */
const TECHNICAL = wordSet(
  `quoted expected unexpected received permitted input data key property path instance constant
  type string str text array collection object element elements boolean integer int float decimal
  decimals numeric datetime iso uri scheme uuid guid enum literal union true false null nil none undefined
  defined nonempty chars len pattern regex regexp regular expression matching matched fit meet
  conform conforming constraints fails failed validation error tag cast parsable fully qualified http
  https ftp schema unable decode parse convert into requires after exclusive gt gte ge lt lte le eq oneof eqfield base limit count
  presence inclusion uniqueness optionality nullable picklist parsing mismatch duplicate`,
);

export const wordsIn = (skeleton: string): string[] => skeleton.match(/[^\s\d.-]+/g) ?? [];

export const isEverydayWord = (word: string): boolean => EVERYDAY.has(word);

export const isValidationWord = (word: string): boolean =>
  EVERYDAY.has(word) || TECHNICAL.has(word);
