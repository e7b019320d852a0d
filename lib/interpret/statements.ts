import type { Issue, Sentence } from '../read/body/body.js';
import type { Use } from './filter/judge.js';
import { type Told, toldByField, toldByText } from './find-situation.js';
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
  isAmongOthers: boolean;
  isServerFault: boolean;
}

/** Gives each of a list of texts its verdict. */
export function toStatements(
  texts: (Issue | Sentence)[],
  judgeText: JudgeText,
  { use: useOfList, isAmongOthers, isServerFault }: List,
): Statement[] {
  // One long text may stand on thousands of fields.
  const toldBy = new Map<string, Told | undefined>();

  return texts.map((sentence) => {
    const issue: Issue = { field: '', ...sentence };
    const { field, text } = issue;
    const hiddenField = field && toldByField(field);
    if (hiddenField)
      return { issue, tells: hiddenField, verdict: { is: 'hidden', reason: 'stock phrase' } };

    if (!toldBy.has(text)) toldBy.set(text, toldByText(text));
    const told = toldBy.get(text);
    const use = field ? 'field' : useOfList;
    const fault = (isServerFault || !!issue.isServerFault) && 'server fault';
    const givesWay = !field && told?.textIs === 'jargon' && 'stock phrase';
    const judge = (said: string): ReturnType<JudgeText> =>
      judgeText(said, { use, field, fault: fault || givesWay });
    const verdict = fault || givesWay ? judge(text) : verdictOf(issue, isAmongOthers, judge);
    if (field) return { issue, verdict: withMeaningKept(verdict, told) };

    const half = issue.otherHalf && judgeText(issue.otherHalf, { use, fault });
    return {
      issue,
      verdict,
      tells: told?.signs,
      isStockSentence: told?.textIs === 'stock',
      otherHalf: half && half.is === 'own' ? half.text : undefined,
    };
  });
}

/** A database's complaint of a duplicate is hidden, but its field still says what is wrong. */
function withMeaningKept(verdict: Verdict, told: Told | undefined): Verdict {
  const isDuplicate = told?.signs.situation === 'already_exists';
  return verdict.is === 'hidden' && verdict.rule && isDuplicate
    ? { ...verdict, rule: { key: 'field_taken' } }
    : verdict;
}
