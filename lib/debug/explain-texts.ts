import type { Resolved } from '../core/choose/compose.js';
import type { TextFilter } from '../core/interpret/plain-filter.js';
import type { JudgedText } from '../core/interpret/verdict.js';
import type { BodyValue } from '../core/read/body.js';
import { hasDeveloperMessageOnly } from '../plugins/any-api/clients/own-body.js';
import type { ExplainedText } from './explanation.js';

function pathOf(member: BodyValue): string {
  const keys: string[] = [];
  for (let at = member; at.parent; at = at.parent) keys.unshift(at.key);
  return keys.join('.');
}

const BY_A_PATTERN = 'rewritten by a pattern';

/** Tells of each text in the error whether it is in the message, and if not, why. */
export function explainTexts(
  { message, received, meaning, localized, choice }: Resolved,
  { tidy }: TextFilter,
): ExplainedText[] {
  const { body, failure, ownMessage } = received;
  const judged = [...meaning.issues, ...meaning.sentences, ...meaning.maintenance];
  const byText = new Map(judged.reverse().map((one) => [one.issue.text, one]));
  const onFields = localized?.issues.filter(({ field }) => field) ?? [];
  const inLines = choice?.answer ? [] : (choice?.step.texts ?? []);
  const used = new Map([...onFields, ...inLines].map((shown) => [shown.issue?.text, shown]));
  const lines = [message.main, ...message.additional];
  const sources = new Set(
    judged.filter(({ issue }) => issue.source !== issue.text).map(({ issue }) => issue.source),
  );
  const codes = new Set(body.codes.map(({ value }) => value));

  function whyNotUsed({ issue, verdict }: JudgedText): string | null {
    const shown = used.get(issue.text);
    if (shown?.source === 'server') return null;
    if (shown?.source === 'app')
      return shown.key ? `replaced by the app's text for ${shown.key}` : BY_A_PATTERN;
    if (choice?.answer?.matched === issue.text)
      return lines[0] === tidy(issue.text) ? null : BY_A_PATTERN;
    if (verdict.is === 'hidden') return verdict.reason;
    if (shown && verdict.is === 'validatorDefault') return `reworded as ${shown.key}`;
    if (verdict.is === 'own' && lines.includes(verdict.text)) return null;
    const isOutranked = message.rule === 'description' || message.rule === 'validation';
    return isOutranked ? 'another text is more specific' : `the step "${message.rule}" came first`;
  }

  function whyNotShown(text: string): string | null {
    if (sources.has(text)) return 'read as the messages of its fields';
    // A code in front of a sentence is cut off before the sentence is judged.
    const found = byText.get(text) ?? byText.get(text.slice(text.indexOf(': ') + 2));
    if (found) return whyNotUsed(found);
    if (lines.includes(text)) return null;
    if (choice?.answer?.matched === text) return BY_A_PATTERN;
    return codes.has(text) ? 'read as a code' : 'no evidence that it is a message';
  }

  const texts = body.texts.map((member): ExplainedText => {
    const reason = whyNotShown(member.value);
    return { text: member.value, path: pathOf(member), shown: !reason, reason };
  });
  if (ownMessage && (!failure || hasDeveloperMessageOnly(failure))) {
    const shown = lines.includes(tidy(ownMessage));
    const reason = shown ? null : "an error's own message is shown only through allowOriginal";
    texts.push({ text: ownMessage, path: 'message', shown, reason });
  }
  return texts;
}
