import {
  type JudgedText,
  type TextList,
  toJudgedText,
  type Verdict,
} from '../../core/interpret/verdict.js';
import type { Issue } from '../../core/read/body.js';
import { isDuplicate, matchIssue } from './find-situation.js';

function judgeOnField(issue: Issue, list: TextList, isJargon: boolean): Verdict {
  // No user fills in a field that stands for a situation, such as `csrf_token`.
  if (isJargon) return { is: 'hidden', reason: 'stock phrase' };
  const { verdict } = toJudgedText(issue, list);
  const isTaken = verdict.is === 'hidden' && verdict.rule && isDuplicate(issue.text);
  return isTaken ? { ...verdict, rule: { key: 'field_taken' } } : verdict;
}

/** Gives a text its verdict, with what is known of vendors' sentences. */
export function judgeKnownText(issue: Issue, list: TextList): JudgedText {
  const matched = matchIssue(issue, list.received);
  const isJargon = matched?.textIs === 'jargon';
  if (issue.field) return { issue, matched, verdict: judgeOnField(issue, list, isJargon) };

  const fault = (list.isServerFault || !!issue.isServerFault) && 'server fault';
  const second = issue.secondSentence
    ? list.judge(issue.secondSentence, { use: list.use, fault })
    : undefined;
  const { verdict } = toJudgedText(issue, list, isJargon ? 'stock phrase' : undefined);
  return {
    issue,
    verdict,
    matched,
    secondSentence: second?.is === 'own' ? second.text : undefined,
  };
}
