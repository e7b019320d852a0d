import type { FieldKey, FieldRule, RuleContext } from './field-rule.js';
import { limitRuleOf } from './limits.js';
import { type Idiom, rewrite } from './skeleton.js';

/** The words by which each rule without a limit shows. The first row that matches wins. */
const CUES: [FieldKey, RegExp][] = [
  ['field_taken', /\b(?:taken|unique|duplicate|already (?:exists|used|in use))/],
  [
    'field_mismatch',
    /\b(?:confirmation|eqfield|(?:^|email |password )mismatch|the same|(?:match|equal|identical)\b.{0,20}(?:password|field)|do not match|and .{0,30}must match)/,
  ],
  [
    'field_choice',
    /\b(?:one ?of|enum|choices?|options?|picklist|literal|union|inclusion|selected (?:\w+ )?(?:is )?invalid|in the list|(?:allowed|accepted) values|any only|(?:^expected|quoted|quoted or) quoted$)/,
  ],
  [
    'field_required',
    /^(?!.{0,99}\b(?:valid|pattern|format|scheme)\b).{0,99}\b(?:require[ds]|mandatory|missing|present|presence|optionality|filled|be defined|(?:cannot|not|non|is|string|be not) ?(?:be |allowed to be )?(?:blank|empty|null|nil))\b|^(?:blank|empty|null)\b/,
  ],
  ['field_email', /\be ?mail\b/],
  ['field_url', /\bur[il]\b/],
  ['field_date', /\bdate/],
  ['field_integer', /\b(?:int|integer|whole number|not have decimals)\b/],
  ['field_number', /\b(?:number|numeric|float|decimal)\b/],
  ['field_format', /\b(?:format|pattern|regex|regular expression|match(?:ing|ed)?\b.{0,20}quoted)/],
];

/** Limits that have a word and no number. */
const WORDED_LIMITS: Idiom[] = [
  [/(?:not|non|cannot) (?:be )?negative|positive or zero/, 'at least 0'],
  [/(?:be|expected)(?: a)? positive(?: number)?$/, 'more than 0'],
  [/at least one\b/, 'at least 1'],
];

const CONFIRMS_ANOTHER = /confirm|repeat|again|^password ?2/;
/** "The selected email is invalid" offers no options: it was typed, and matches no record. */
const TYPED_FIELD = /mail|name|phone|coupon|^code|promo/;
const JOIN = /\b(?:and|or)\b/;
/** These leave a message with one demand: "or equal", "date or datetime". */
const HARMLESS_JOINS =
  /equal or|or (?:equal|more|less|fewer|greater|higher|lower|longer|shorter|datetime|array|missing)|https or|and(?=\D{0,40}\d)/g;
/** "This date is not available" and "must contain a number" name a type, and ask for something else. */
const OTHER_DEMAND =
  /not (?:available|accepted|allowed$)|(?:contain|include|have) (?:a number|only)|\b(?:too|than|m[ai][nx])\b/;
/** "must not match the old password" */
const OPPOSITE_DEMAND = /(?:must|should|may|can) ?not (?:be )?(?:equal|match|the same|an? |one of)/;
const MAY_JOIN: FieldKey[] = ['field_mismatch', 'field_choice', 'field_required'];

/** Tells a rule from the words of validation that it is stated in. `undefined` if they state none. */
export function ruleOf(skeleton: string, context: RuleContext): FieldRule | undefined {
  const words = rewrite(skeleton, WORDED_LIMITS);
  // A second demand would be lost in the built-in text.
  const hasSecondDemand = JOIN.test(words) && JOIN.test(words.replace(HARMLESS_JOINS, ''));
  if (/\d/.test(words)) return hasSecondDemand ? undefined : limitRuleOf(words, context);

  if (OTHER_DEMAND.test(words) || OPPOSITE_DEMAND.test(words)) return;
  if (CONFIRMS_ANOTHER.test(context.name) && /match|equal|one of|const/.test(words)) {
    return { key: 'field_mismatch' };
  }
  if (words.includes('selected') && TYPED_FIELD.test(context.name)) return;
  const key = CUES.find(([, cue]) => cue.test(words))?.[0];
  return key && (!hasSecondDemand || MAY_JOIN.includes(key)) ? { key } : undefined;
}
