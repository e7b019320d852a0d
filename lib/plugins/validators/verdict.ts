import type { Hidden, Own } from '../../core/interpret/judge-text.js';
import { isUnknown, type Verdict } from '../../core/interpret/verdict.js';
import type { Issue } from '../../core/read/body.js';
import { toPath } from '../../core/support/field-path.js';
import { MAX_TEXT_LENGTH } from '../../core/support/text.js';
import { isTranslatedDefault, ruleOfCode, ruleOfError } from './codes.js';
import { isPassword } from './field-name.js';
import { hasFieldAsSubject } from './locate-fields.js';
import { type MatchText, readDefault, type ValidatorDefault } from './read-default.js';

/** Rules whose built-in texts make sense with no field beside them. */
const CLEAR_WITHOUT_FIELD = /email|url|date|length|items|file|taken|weak/;
const NEEDS_A_FIELD = /required|invalid/;

/** May a default message that was filed under no field be reworded? */
function standsForAField(standard: ValidatorDefault, isAmongOthers: boolean): boolean {
  const { key } = standard.rule;
  // "The password is invalid" says more than the text for no known rule.
  if (standard.coreText || (isUnknown(standard.rule) && standard.isPlain && !isAmongOthers))
    return false;
  if (standard.subject) return hasFieldAsSubject(standard, isAmongOthers);
  return CLEAR_WITHOUT_FIELD.test(key) || (isAmongOthers && !NEEDS_A_FIELD.test(key));
}

/** A validator's "Field required", as of a header, says less than the status's text. */
const saysNothingAlone = ({ rule, subject, isPlain }: ValidatorDefault): boolean =>
  NEEDS_A_FIELD.test(rule.key) && !subject && !isPlain;

/**
 * Tells whether a text is a validator's default, the app's own, or hidden.
 * @param judge puts a text through the filter and the app's policy
 */
export function verdictOfIssue(
  issue: Issue,
  isAmongOthers: boolean,
  judge: (text: string) => Own | Hidden,
  match: MatchText,
): Verdict {
  const { field, text: raw, error } = issue;
  const ownOrHidden = (judged: Own | Hidden): Verdict =>
    judged.is === 'own'
      ? judged
      : { is: 'hidden', reason: judged.reason, rule: field ? ruleOfError(issue) : undefined };
  // One small word, such as `inclusion`, may be the name of a rule.
  if (field && /^[a-z]{1,40}$/.test(raw) && ruleOfCode(raw) !== undefined)
    return ownOrHidden({ is: 'hidden', reason: 'machine code' });

  const matched = match(raw, field);
  const standard = readDefault(matched, field, error);
  // An app's own text may name a file or a product in this way, but a password is never shown.
  if (!standard && matched.followsValue && isPassword(field || raw.slice(0, 20)))
    return ownOrHidden(judge(field ? matched.text : `The password ${matched.text}`));
  const coreText = standard?.coreText && `${standard.coreText}.`;
  if (field && coreText && isUnknown(standard.rule)) return ownOrHidden(judge(coreText));
  if (standard && (field || standsForAField(standard, isAmongOthers))) {
    // "Invalid" may come with a code that tells more.
    const byCode = isUnknown(standard.rule) && ruleOfError(issue);
    return {
      is: 'validatorDefault',
      rule: byCode || standard.rule,
      asSent() {
        const judged = coreText || !standard.hasValue ? judge(coreText ?? raw) : undefined;
        return judged?.is === 'own' ? judged.text : undefined;
      },
      isPlain: !byCode && (standard.isPlain || !!coreText),
      subject: standard.subject && !field ? toPath(standard.subject.name) : undefined,
    };
  }
  if (standard?.hasValue) return { is: 'hidden', reason: 'typed value' };
  if (standard && error && issue.row === undefined && saysNothingAlone(standard))
    return { is: 'hidden', reason: 'stock phrase' };
  const isMachineTalk = field && isTranslatedDefault(raw.slice(0, MAX_TEXT_LENGTH), error);
  return ownOrHidden(isMachineTalk ? { is: 'hidden', reason: "validator's default" } : judge(raw));
}
