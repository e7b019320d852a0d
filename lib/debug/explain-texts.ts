import { tidy } from '../interpret/filter/tidy.js';
import type { Statement } from '../interpret/statements.js';
import type { Member } from '../read/body/node.js';
import { isMute } from '../read/clients/own-body.js';
import type { Resolved } from '../resolve.js';
import type { Remark } from '../word/remark.js';
import type { ExplainedText } from './explanation.js';

function pathOf(member: Member): string {
  const keys: string[] = [];
  for (let at = member; at.parent; at = at.parent) keys.unshift(at.key);
  return keys.join('.');
}

const REWORDED_BY: Record<Exclude<Remark['from'], 'server' | 'rule'>, string> = {
  pattern: 'rewritten by a pattern',
  catalog: "replaced by the catalog's entry",
  errorData: "replaced by errorData's text",
};

/** Tells of each text in the error whether it is in the message, and if not, why. */
export function explainTexts({
  message,
  received,
  meaning,
  remarks,
  choice,
}: Resolved): ExplainedText[] {
  const { body, failure, ownMessage } = received;
  const statements = [...meaning.issues, ...meaning.sentences, ...meaning.maintenance];
  const byText = new Map(
    statements.reverse().map((statement) => [statement.issue.text, statement]),
  );
  const onFields = remarks?.issues.filter(({ field }) => field) ?? [];
  const inLines = choice?.answer ? [] : (choice?.step.remarks ?? []);
  const used = new Map([...onFields, ...inLines].map((remark) => [remark.issue?.text, remark]));
  const lines = [message.main, ...message.additional];
  const sources = new Set(
    statements.filter(({ issue }) => issue.source !== issue.text).map(({ issue }) => issue.source),
  );
  const codes = new Set(body.codes.map(({ value }) => value));

  function whyNotUsed({ issue, verdict }: Statement): string | null {
    const remark = used.get(issue.text);
    if (remark?.from === 'server') return null;
    if (remark && remark.from !== 'rule') return REWORDED_BY[remark.from];
    if (choice?.answer?.matched === issue.text)
      return lines[0] === tidy(issue.text) ? null : REWORDED_BY.pattern;
    if (verdict.is === 'hidden') return verdict.reason;
    if (remark && verdict.is === 'stock') return `reworded as ${verdict.rule.key}`;
    if (verdict.is === 'own' && lines.includes(verdict.text)) return null;
    const isOutranked = message.rule === 'description' || message.rule === 'validation';
    return isOutranked ? 'another text is more specific' : `the step "${message.rule}" came first`;
  }

  function whyNotShown(text: string): string | null {
    if (sources.has(text)) return 'read as the messages of its fields';
    // A code in front of a sentence is cut off before the sentence is judged.
    const statement = byText.get(text) ?? byText.get(text.slice(text.indexOf(': ') + 2));
    if (statement) return whyNotUsed(statement);
    if (lines.includes(text)) return null;
    if (choice?.answer?.matched === text) return REWORDED_BY.pattern;
    return codes.has(text) ? 'read as a code' : 'no evidence that it is a message';
  }

  const texts = body.texts.map((member): ExplainedText => {
    const reason = whyNotShown(member.value);
    return { text: member.value, path: pathOf(member), shown: !reason, reason };
  });
  if (ownMessage && (!failure || isMute(failure))) {
    const shown = lines.includes(tidy(ownMessage));
    const reason = shown ? null : "an error's own message is shown only through allowOriginal";
    texts.push({ text: ownMessage, path: 'message', shown, reason });
  }
  return texts;
}
