import type { Task } from '../support/task.js';
import { asBag, attempt, isList, isString } from '../support/values.js';
import { labelOf, withLabel } from './labels.js';
import { say } from './say.js';
import type { Scene } from './scene.js';
import { type Worded, wordIssue } from './word-issues.js';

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

/** Lists messages with their labels and without repeats: the first, ten more, and a count of the rest. */
function* toLines(scene: Scene, messages: Worded[]): Task<string[]> {
  const { custom, locale } = scene;
  const lines: Line[] = [];
  // Labels by text. Joining each pair would copy a long text once for each of its fields.
  const seen = new Map<string, Set<string>>();
  for (const message of messages) {
    const { field, subject = field, text } = message;
    const label = labelOf(message, subject ? custom?.labelFor(subject) : undefined, locale);
    const labels = seen.get(text) ?? new Set<string>();
    if (!labels.has(label)) lines.push({ label, text, field });
    seen.set(text, labels.add(label));
  }
  const count = lines.length - 1 - MAX_OTHER_MESSAGES;
  const texts = (count > 0 ? mostNeeded(lines) : lines).map(({ label, text }) =>
    withLabel(label, text),
  );
  if (count > 0) texts.push(yield* say(scene, 'more', { count }));
  return texts;
}

export function* maintenanceLines(scene: Scene): Task<string[] | undefined> {
  const { facts, screen } = scene;
  const texts = attempt(() => {
    const { error, messages } = asBag(facts.data);
    if (error !== 'maintenance' || !isList(messages)) return;
    return messages.filter(isString).flatMap((text) => screen.show(text, 'entry', true) ?? []);
  });
  return (
    texts &&
    (yield* toLines(
      scene,
      texts.map((text) => ({ field: '', text })),
    ))
  );
}

export function* descriptionLines(scene: Scene): Task<string[] | undefined> {
  for (const text of scene.facts.body.sentences) {
    const worded = yield* wordIssue(scene, { field: '', text }, 'sentence');
    if (worded) return yield* toLines(scene, [worded]);
  }
}

export function* validationLines(scene: Scene, issues: Worded[]): Task<string[] | undefined> {
  if (!issues.length) return;
  // "Check what you entered" must not displace a sentence that says what is wrong.
  if (issues.every(({ isVague }) => isVague) && (yield* descriptionLines(scene))) return;
  return yield* toLines(scene, issues);
}
