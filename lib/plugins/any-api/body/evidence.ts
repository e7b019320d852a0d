import { isAboutInput } from '../../../core/status.js';
import { nameOfField } from '../../../core/support/field-path.js';
import { isStatusPhrase } from '../../../core/support/status-phrases.js';
import { isToken, MAX_TEXT_LENGTH, mentions } from '../../../core/support/text.js';
import { isString } from '../../../core/support/values.js';
import type { Member, PlacedIssue } from './walk.js';

/** "is too short", "Invalid date", "Enter a number", "This field …" */
export const OPENS_AS_COMPLAINT =
  /^(?:is|has|must|should|can(?:no|')t|may not|does(?: no|n')t|needs|not|too|invalid|required|missing|expected|(?:please )?(?:enter|choose|select|provide|ensure|use)|this (?:field|value))\b/i;
const COMPLAINT_WORD =
  /\b(?:must|should|required|(?:in)?valid|missing|blank|taken|already|too|cannot|not)\b|n't/i;
const COMPLAINT_IN_OTHER_LANGUAGES =
  /muss|erforderlich|ungültig|ob+[lr]igat|inv[aá]lid[aeo]|\b(?:de[bv]e|doit) |wymagan|privalom|обязательн|должн|必[须須填]|不能/i;
export const ENDS_AS_SENTENCE = /[.!。]$/;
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
  return members.some(({ key, value, role }) => {
    if (role === 'wait' || role === 'reference' || BOOKKEEPING.test(key)) return false;
    if (!isString(value)) return typeof value === 'number' || typeof value === 'boolean';
    const mayBeData = isToken(value) || (mayBeEcho && !readsAsMessage(value));
    return mayBeData && !complains(value, key);
  });
}

/** What the whole reply tells of a text that may be data. */
interface Surroundings {
  /** The status refuses the input, and the body gives no other reason. */
  isInputRefused: boolean;
  /** Some text of the body is a complaint. */
  hasComplaint: boolean;
}

/** With no complaint in it, an entry needs a list that only a map of errors has. */
function isAListedMessage({ text, position }: PlacedIssue, around: Surroundings): boolean {
  if (ENDS_AS_SENTENCE.test(text)) return true;
  const isWords = !isToken(text) || ONE_WORD.test(text);
  return around.isInputRefused && isWords && (!position.mayBeEcho || around.hasComplaint);
}

/** A text alone under its key needs a complaint beside it, or to be a sentence at the top. */
function isASingleMessage({ text, field, position }: PlacedIssue, around: Surroundings): boolean {
  if (!around.isInputRefused || position.mayBeEcho || isToken(text)) return false;
  return around.hasComplaint || (!field.includes('.') && readsAsMessage(text));
}

/** One long text may stand on thousands of fields. */
const startOf = (issue: PlacedIssue): PlacedIssue => ({
  ...issue,
  text: issue.text.slice(0, MAX_TEXT_LENGTH),
});

function isEvident(issue: PlacedIssue, around: Surroundings): boolean {
  const { text, field, isListed, position } = issue;
  // A record's own values may sound like complaints, so there it takes more.
  if (position.isInRecord) return isListed ? complains(text, field) : complainsOfField(text, field);
  return complains(text, field) || (isListed ? isAListedMessage : isASingleMessage)(issue, around);
}

/**
 * Keeps the texts that no name vouches for only where their wording does.
 * `said` is what the body says of the whole request: its sentences and codes.
 */
export function keepEvident(
  issues: PlacedIssue[],
  status: number | null,
  said: string[],
): PlacedIssue[] {
  // With nothing in doubt, there is nothing to weigh.
  if (!issues.some(({ mayBeData }) => mayBeData)) return issues;
  const hasNoOtherReason =
    said.some((text) => ABOUT_INPUT.test(text)) ||
    said.every((text) => isStatusPhrase(text.replace(/_/g, ' ')));
  const mayHoldFieldErrors = isAboutInput(status) || hasNoOtherReason;
  const around: Surroundings = {
    isInputRefused: isAboutInput(status) && hasNoOtherReason,
    hasComplaint: issues.map(startOf).some(({ text, field }) => complains(text, field)),
  };
  return issues.filter(
    (issue) => !issue.mayBeData || (mayHoldFieldErrors && isEvident(startOf(issue), around)),
  );
}
