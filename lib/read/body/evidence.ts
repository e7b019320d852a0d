import { isAboutInput } from '../../support/status.js';
import { isString } from '../../support/values.js';
import { isStockPhrase } from '../../support/stock-phrases.js';
import { isToken, mentions, nameOfField } from '../../support/text.js';
import type { Issue } from './body.js';
import type { Member } from './node.js';

/** "is too short", "Invalid date", "Enter a number", "This field …" */
const OPENS_AS_COMPLAINT =
  /^(?:is|has|must|should|can(?:no|')t|may not|does(?: no|n')t|needs|not|too|invalid|required|missing|expected|(?:please )?(?:enter|choose|select|provide|ensure|use)|this (?:field|value))\b/i;
const COMPLAINT_WORD =
  /\b(?:must|should|required|(?:in)?valid|missing|blank|taken|already|too|cannot|not)\b|n't/i;
const COMPLAINT_IN_OTHER_LANGUAGES =
  /muss|erforderlich|ungültig|ob+[lr]igat|inv[aá]lid[aeo]|\b(?:de[bv]e|doit) |wymagan|privalom|обязательн|должн|必[须須填]|不能/i;
const ENDS_AS_SENTENCE = /[.!。]$/;
const ONE_WORD = /^[A-Z][a-z]+\.?$/;
const ABOUT_INPUT = /valida|invalid.(?:arg|data|field|input|param)/i;
/** Members that any reply may have, and that make no record of it. */
const BOOKKEEPING = /^(?:success|ok|error|status|code|time|date|path|url|version)/i;

export const readsAsMessage = (text: string): boolean =>
  ENDS_AS_SENTENCE.test(text) || COMPLAINT_WORD.test(text);

/** "The title is too long", under `title` */
const complainsOfField = (text: string, field: string): boolean =>
  COMPLAINT_WORD.test(text) && mentions(text, nameOfField(field));

const complains = (text: string, field: string): boolean =>
  OPENS_AS_COMPLAINT.test(text) ||
  complainsOfField(text, field) ||
  COMPLAINT_IN_OTHER_LANGUAGES.test(text);

/** Does a map hold values that are plainly data? Then its other texts are likely data too. */
export function isRecord(members: Member[], mayBeEcho: boolean): boolean {
  return members.some(({ key, value, word }) => {
    if (word.role === 'wait' || word.role === 'reference' || BOOKKEEPING.test(key)) return false;
    if (!isString(value)) return typeof value === 'number' || typeof value === 'boolean';
    const mayBeData = isToken(value) || (mayBeEcho && !readsAsMessage(value));
    return mayBeData && !complains(value, key);
  });
}

/**
 * Keeps the texts that no name vouches for only where their wording does.
 * `said` is what the body says of the whole request: its sentences and codes.
 */
export function keepEvident(issues: Issue[], status: number | null, said: string[]): Issue[] {
  const hasNoOtherReason =
    said.some((text) => ABOUT_INPUT.test(text)) ||
    said.every((text) => isStockPhrase(text.replace(/_/g, ' ')));
  const hasComplaint = issues.some(({ text, field }) => complains(text, field));

  return issues.filter(({ doubt, isListed, text, field }) => {
    if (!doubt) return true;
    if (!isAboutInput(status) && !hasNoOtherReason) return false;
    const { mayBeEcho, isInRecord } = doubt;
    if (isInRecord) return isListed ? complains(text, field) : complainsOfField(text, field);
    if (complains(text, field)) return true;
    // With no complaint in it, a text needs a shape that only a map of errors has.
    if (isListed && ENDS_AS_SENTENCE.test(text)) return true;
    if (!isAboutInput(status) || !hasNoOtherReason) return false;
    if (isListed) return (!mayBeEcho || hasComplaint) && (!isToken(text) || ONE_WORD.test(text));
    const isNested = field.includes('.');
    return !mayBeEcho && !isToken(text) && (hasComplaint || (!isNested && readsAsMessage(text)));
  });
}
