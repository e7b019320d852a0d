import type { ErrorMessage } from '../message/error-message.js';
import type { DetailKey, RuleKey, Situation } from '../message/text-keys.js';
import type { Body, Issue, Sentence } from '../read/body.js';
import type { Received } from '../read/read.js';
import type { OnLimit } from '../support/limits.js';
import type { Hidden, JudgeText, Own, TextContext } from './judge-text.js';
import type { TextFilter, TextUse } from './plain-filter.js';

/** A validator's rule with its limit. */
export interface FieldRule {
  key: RuleKey;
  detail?: DetailKey;
  params?: {
    /** In bytes for a file's size. */
    limit?: number;
    min?: number;
    max?: number;
    /** As `2027-03-01`. */
    date?: string;
    /** As a user knows them: `['PNG', 'JPEG']`. */
    types?: string[];
    /** The path of the field that it is compared with. */
    otherField?: string;
  };
}

export const UNKNOWN_RULE: FieldRule = { key: 'field_invalid' };
export const REQUIRED_RULE: FieldRule = { key: 'field_required' };

/** Does a rule say no more than that something is wrong? */
export const isUnknown = ({ key, detail }: FieldRule): boolean =>
  key === 'field_invalid' && !detail;

/** A validator's default message, which says which rule failed and nothing else. */
export interface DefaultVerdict {
  is: 'validatorDefault';
  rule: FieldRule;
  /** Gives the server's text, if it may be shown. Most are reworded, and need no judging. */
  asSent(): string | undefined;
  /** That text is plain English: a whole sentence, or one that its label completes. */
  isPlain: boolean;
  /** The name of the field that it speaks of, where it is filed under none. */
  subject?: string;
}

/** What one text is. If a field's text is hidden, `rule` says which text the field gets instead. */
export type Verdict = Own | DefaultVerdict | (Hidden & { rule?: FieldRule });

/** Recognises the default messages of validators. The `validators` plugin supplies it. */
export interface DefaultsReader {
  /** Finds the fields that are named only inside a message, as in "body/age must be >= 18". */
  locateFields(body: Body, onLimit: OnLimit): Issue[];
  /** @param judge puts a text through the filter and the app's policy */
  verdictOf(issue: Issue, isAmongOthers: boolean, judge: (text: string) => Own | Hidden): Verdict;
}

/** Knows vendors' codes, headers and sentences. The `anyApi` plugin supplies it. */
export interface Situations {
  /** The situation that a text, or the name of its field, stands for. */
  match(issue: Issue, received: Received): SituationMatch | undefined;
  /** Is this a database's complaint about a duplicate? */
  isDuplicate(text: string): boolean;
  /** Does a built-in line say the same as this text, and say it better? */
  isSaidBetter(text: string, field: string, received: Received): boolean;
  find(received: Received, matches: SituationMatch[]): Situation | undefined;
  /** The error status that the body's codes stand for, where the reply's own is none or misleads. */
  statusOf(received: Received): number | undefined;
  /** Does a text name the wait, so that a wait line would repeat it? */
  namesATime(text: string, waitSeconds: number): boolean;
  /** A message that another server passed on, if it passes the filter. */
  checkForwarded(
    message: ErrorMessage,
    judge: JudgeText,
    filter: TextFilter,
  ): ErrorMessage | undefined;
}

export interface SituationMatch {
  situation: Situation;
  /** `known` says nothing but the situation, `jargon` nothing to a user, and `own` says more. */
  textIs: 'own' | 'known' | 'jargon';
}

/** A text of the reply, with what it means. */
export interface JudgedText {
  /** As it was read. A sentence about the whole request has no field. */
  issue: Issue;
  verdict: Verdict;
  matched?: SituationMatch;
  /** The error's second sentence, if that may be shown. */
  secondSentence?: string;
}

/** What holds for all the texts of one list. */
export interface TextList {
  use: TextUse;
  received: Received;
  isAmongOthers: boolean;
  isServerFault: boolean;
  judge: JudgeText;
  defaults: DefaultsReader | undefined;
  situations: Situations | undefined;
}

function verdictOn(issue: Issue, context: TextContext, list: TextList): Verdict {
  const judge = (text: string): Own | Hidden => list.judge(text, context);
  return list.defaults && !context.fault
    ? list.defaults.verdictOf(issue, list.isAmongOthers, judge)
    : judge(issue.text);
}

/** A field whose message is hidden still gets a text, so that the user sees where the problem is. */
function withRule(verdict: Verdict, issue: Issue, { situations }: TextList): Verdict {
  if (verdict.is !== 'hidden') return verdict;
  // If a text may be data and is unfit too, nothing shows that its field has an error.
  const rule = verdict.rule ?? (!issue.mayBeData || issue.isListed ? UNKNOWN_RULE : undefined);
  const isDuplicate = rule && situations?.isDuplicate(issue.text);
  return { ...verdict, rule: isDuplicate ? { key: 'field_taken' } : rule };
}

/** Gives one text of the reply its verdict. */
export function judgeText(text: Issue | Sentence, list: TextList): JudgedText {
  const issue = 'field' in text ? text : { field: '', ...text };
  const { field } = issue;
  const { use, judge } = list;
  const matched = list.situations?.match(issue, list.received);
  const fault = (list.isServerFault || !!issue.isServerFault) && 'server fault';

  if (field) {
    // No user fills in a field that stands for a situation, such as `csrf_token`.
    if (matched?.textIs === 'jargon')
      return { issue, matched, verdict: { is: 'hidden', reason: 'stock phrase' } };
    const verdict = verdictOn(issue, { use: 'field', field, fault }, list);
    return { issue, matched, verdict: fault ? verdict : withRule(verdict, issue, list) };
  }
  const unfit = fault || (matched?.textIs === 'jargon' && 'stock phrase');
  const second = issue.secondSentence ? judge(issue.secondSentence, { use, fault }) : undefined;
  return {
    issue,
    verdict: verdictOn(issue, { use, fault: unfit }, list),
    matched,
    secondSentence: second?.is === 'own' ? second.text : undefined,
  };
}
