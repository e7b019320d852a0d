import type { Issue, Sentence } from '../read/body/body.js';
import { MAX_TEXT_LENGTH } from '../support/text.js';
import type { Use } from './filter/judge.js';
import { toldByDiagnostic, toldByField, toldByText } from './find-situation.js';
import type { JudgeText } from './judge-text.js';
import type { Signs } from './situations.js';
import { type Verdict, verdictOf } from './verdict.js';

/** A text of the reply, with what it means. */
export interface Statement {
  /** As it was read. A sentence about the whole request has no field. */
  issue: Issue;
  verdict: Verdict;
  /** The situation that it tells. */
  tells?: Signs;
  /** It says nothing but that situation, whose text may take its place. */
  isStockSentence?: boolean;
  /** The error's second sentence, if that may be shown. */
  otherHalf?: string;
}

/** What holds for all the texts of one list. */
interface List {
  use: Use;
  status: number | null;
  isAmongOthers: boolean;
  isServerFault: boolean;
}

const faultOf = (issue: Issue, list: List): string | false =>
  (list.isServerFault || !!issue.isServerFault) && 'server fault';

function aboutAField(issue: Issue, judge: JudgeText, list: List): Statement {
  const { field, text } = issue;
  const tells = toldByField(field);
  if (tells) return { issue, tells, verdict: { is: 'hidden', reason: 'stock phrase' } };
  const fault = faultOf(issue, list);
  if (fault) return { issue, verdict: judge(text, { use: 'field', fault }) };

  const verdict = verdictOf(issue, list.isAmongOthers, (said) =>
    judge(said, { use: 'field', field }),
  );
  // A database's complaint of a duplicate is hidden, but its field still says what is wrong.
  const isDuplicate =
    verdict.is === 'hidden' &&
    verdict.rule &&
    text.length <= MAX_TEXT_LENGTH &&
    toldByDiagnostic(text)?.situation === 'already_exists';
  return { issue, verdict: isDuplicate ? { ...verdict, rule: { key: 'field_taken' } } : verdict };
}

function aboutTheRequest(issue: Issue, judge: JudgeText, list: List): Statement {
  const { use, isAmongOthers } = list;
  const told = toldByText(issue.text, list.status);
  const fault = faultOf(issue, list);
  const unfit = fault || (told?.textIs === 'jargon' && 'stock phrase');
  const half = issue.otherHalf ? judge(issue.otherHalf, { use, fault }) : undefined;
  return {
    issue,
    verdict: unfit
      ? judge(issue.text, { use, fault: unfit })
      : verdictOf(issue, isAmongOthers, (said) => judge(said, { use })),
    tells: told?.signs,
    isStockSentence: told?.textIs === 'stock',
    otherHalf: half?.is === 'own' ? half.text : undefined,
  };
}

/** Gives each of a list of texts its verdict. */
export const toStatements = (
  texts: (Issue | Sentence)[],
  judge: JudgeText,
  list: List,
): Statement[] =>
  texts.map((sentence) => {
    const { text, otherHalf, isServerFault } = sentence;
    const issue = 'field' in sentence ? sentence : { field: '', text, otherHalf, isServerFault };
    return (issue.field ? aboutAField : aboutTheRequest)(issue, judge, list);
  });
