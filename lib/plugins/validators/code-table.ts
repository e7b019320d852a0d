import type { RuleKey } from '../../core/message/text-keys.js';
import type { Side } from './limit-rule.js';

/** The names of formats, which validators use as codes and in their texts. */
export const NOTATIONS =
  'uuid uuid4 uuidv4 guid cuid ulid json jwt slug emoji base64 hex hexadecimal hexcolor hostname ip ipv4 ipv6 mac cidr port timezone iban bic isbn issn ean13 ssn rgb rgba hsl hsla';

/** Validators' codes, in lower case and without `_` or `-`. */
export const RULE_CODES: Partial<Record<RuleKey, string>> = {
  field_required:
    'required requiredif requiredunless requiredwith requiredwithall requiredwithout requiredwithoutall missing missingfield blank empty null nullvalue notblank notempty notnull nonempty presence defined',
  field_email: 'email',
  field_url: 'url uri httpurl',
  field_phone: 'phone phonenumber e164',
  field_card: 'creditcard',
  field_choice: 'enum enumvalue choice inclusion in only oneof doesnotexist',
  field_integer: 'int integer notaninteger',
  field_number: 'number numeric float notanumber decimal',
  field_date: 'date datetime isodate datestring',
  field_time: 'time',
  field_format: `format pattern regex regexp matches patternmismatch alpha alphadash alphadashdot ${NOTATIONS}`,
  field_alphanumeric: 'alphanum alphanumeric',
  field_weak: 'strongpassword',
  field_taken: 'taken unique notunique recordnotunique duplicate alreadyexists',
  field_mismatch: 'confirmation confirmed mismatch same sameas eqfield',
  field_accepted: 'accepted asserttrue',
  field_duplicates: 'distinct uniqueitems arrayunique',
  field_past: 'past',
  field_future: 'future',
  field_file_type: 'mimes mimetype image',
  field_multiple: 'multiple multipleof notmultipleof',
  field_decimals: 'precision',
};

/**
 * These are spelled like a code above, and mean something else. `type:null` counts only under
 * that member.
 */
export const FALSE_FRIENDS = [
  // The value must be left out: Bean Validation, Symfony, class-validator, Laravel, Ajv, Valibot.
  'Null Blank isEmpty validation.missing type:null type:empty',
  // Ajv's `oneOf` joins schemas, and Laravel's `decimal` counts decimal places.
  'keyword:oneOf validation.decimal',
].flatMap((codes) => codes.split(' '));

/** The codes of limits. Those under `any` leave open what the limit counts. */
export const LIMIT_CODES: Record<
  'any' | 'number' | 'length' | 'list',
  Partial<Record<Side, string>>
> = {
  any: {
    min: 'min toosmall gte ge notge',
    max: 'max toobig lte le notle',
    above: 'gt notgt greater',
    below: 'lt notlt less',
  },
  number: {
    min: 'minimum minvalue greaterthanequal greaterthanorequalto',
    max: 'maximum maxvalue lessthanequal lessthanorequalto',
    above: 'exclusiveminimum greaterthan',
    below: 'exclusivemaximum lessthan',
  },
  length: { min: 'minlength tooshort', max: 'maxlength toolong' },
  list: { min: 'minitems', max: 'maxitems' },
};
