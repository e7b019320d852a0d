import { labelOf, withLabel } from './labels.js';
import type { Scene } from './scene.js';
import type { Worded } from './word-issues.js';

export const MAX_OTHER_MESSAGES = 10;

interface Line {
  label: string;
  text: string;
  field: string;
}

/** A message with no field is nowhere else to be found, so it is the last to be left out. */
function mostNeeded(lines: Line[]): Line[] {
  const byNeed = new Set([...lines.filter(({ field }, at) => !at || !field), ...lines]);
  const kept = new Set([...byNeed].slice(0, 1 + MAX_OTHER_MESSAGES));
  return lines.filter((line) => kept.has(line));
}

function withoutRepeats(lines: Line[]): Line[] {
  // Labels by text. Joining each pair would copy a long text once for each of its fields.
  const seen = new Map<string, Set<string>>();
  return lines.filter(({ label, text }) => {
    const labels = seen.get(text) ?? new Set<string>();
    return !labels.has(label) && seen.set(text, labels.add(label));
  });
}

/** Lists messages with their labels and without repeats: the first, ten more, and a count of the rest. */
export function toLines(
  { custom, locale }: Scene,
  messages: Worded[],
): { lines: string[]; leftOut: number } {
  const labelled = messages.map((message) => {
    const { field, subject = field, text } = message;
    const label = labelOf(message, subject ? custom?.labelFor(subject) : undefined, locale);
    return { label, text, field };
  });
  const all = labelled.length > 1 ? withoutRepeats(labelled) : labelled;
  const kept = all.length > 1 + MAX_OTHER_MESSAGES ? mostNeeded(all) : all;
  return {
    lines: kept.map(({ label, text }) => withLabel(label, text)),
    leftOut: all.length - kept.length,
  };
}
