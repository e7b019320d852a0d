import type { Issue } from '../body/body-facts.js';
import { asBag, attempt, isList, isString } from '../support/values.js';
import { withLabel } from './labels.js';
import type { Scene } from './scene.js';

/** The validation messages that may be shown, without labels. */
export function shownIssues({ facts, screen, matches }: Scene): Issue[] {
  return facts.body.issues.flatMap((issue) => {
    const text =
      matches?.rewritten.get(issue.text) ??
      screen.show(issue.text, issue.field ? 'field' : 'entry');
    return text ? { ...issue, text } : [];
  });
}

export function maintenanceLines({ facts: { status, data }, screen }: Scene): string[] | undefined {
  if (status !== 503) return;
  return attempt(() => {
    const { error, messages } = asBag(data);
    if (error !== 'maintenance' || !isList(messages)) return;
    return messages.filter(isString).flatMap((text) => screen.show(text, 'entry', true) ?? []);
  });
}

export const validationLines = ({ custom }: Scene, issues: Issue[]): string[] =>
  issues.map((issue) => withLabel(issue, custom?.labelFor(issue.field)));

export function descriptionLines({ facts, screen }: Scene): string[] | undefined {
  for (const sentence of facts.body.sentences) {
    const text = screen.show(sentence, 'sentence');
    if (text) return [text];
  }
}
