import type { ErrorMessage } from '../message/error-message.js';
import type { DetailKey, RuleKey, Situation } from '../message/text-keys.js';
import type { Body, Issue } from '../read/body.js';
import type { Received } from '../read/read.js';
import type { OnLimit } from '../support/limits.js';
import type { Hidden, JudgeText, Own } from './judge-text.js';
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
  locateFields(body: Body, status: number | null, onLimit: OnLimit): Issue[];
  /** @param judge puts a text through the filter and the app's policy */
  verdictOf(issue: Issue, isAmongOthers: boolean, judge: (text: string) => Own | Hidden): Verdict;
}

/** Knows vendors' codes, headers and sentences. The `anyApi` plugin supplies it. */
export interface Situations {
  /** Gives a text its verdict, and finds the situation that it stands for. */
  toJudgedText(this: void, issue: Issue, list: TextList): JudgedText;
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
  /**
   * - `known`: it says only what the built-in text says, as "Invalid credentials" does.
   * - `jargon`: it means nothing to a user, as "jwt expired".
   * - `own`: it says more, as "Session expired. Log in again to save your draft."
   */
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
}

/**
 * Gives one text of the reply its verdict.
 * @param unfit a reason to hide it whatever it says
 */
export function toJudgedText(issue: Issue, list: TextList, unfit?: string): JudgedText {
  const { field } = issue;
  const fault = list.isServerFault || issue.isServerFault ? 'server fault' : unfit;
  const judge = (text: string): Own | Hidden =>
    list.judge(text, { use: field ? 'field' : list.use, field, fault });
  const verdict: Verdict =
    list.defaults && !fault
      ? list.defaults.verdictOf(issue, list.isAmongOthers, judge)
      : judge(issue.text);
  if (!field || fault || verdict.is !== 'hidden') return { issue, verdict };

  // A field whose message is hidden still gets a text, so that the user sees where the problem is.
  // But if a text may be data and is unfit too, nothing shows that its field has an error.
  const rule = verdict.rule ?? (!issue.mayBeData || issue.isListed ? UNKNOWN_RULE : undefined);
  return { issue, verdict: { ...verdict, rule } };
}
