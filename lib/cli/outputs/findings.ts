import type { CatalogProblem } from '../../debug/index.js';
import { nameOfLanguage } from '../languages.js';
import type { Screen } from './console.js';
import { counted } from './words.js';

/** A problem that `check` found. */
export interface Finding extends CatalogProblem {
  /** The placeholders that no body of the code can fill. */
  unfilled?: string[];
}

function explanationOf({ key, problem, unfilled }: Finding): string {
  if (unfilled) return `no reply with this code can fill {${unfilled.join('}, {')}}`;
  if (problem === 'params') return "its placeholders differ from the English entry's";
  if (problem === 'missing') return '';
  return key.startsWith('texts.') ? 'there is no such built-in text' : 'the API has no such code';
}

function lineOf(finding: Finding, screen: Screen): string {
  const explanation = explanationOf(finding);
  return screen.line(
    `  ${screen.text(finding.problem.padEnd(9), 'yellow')}`,
    screen.text(finding.key) + screen.text(explanation && `  (${explanation})`, 'dim'),
  );
}

/** The problems, grouped by language, and their number. */
export function findingLines(findings: Finding[], file: string, screen: Screen): string[] {
  const languages = new Set(findings.map(({ language }) => language));
  const total = findings.length ? counted(findings.length, 'problem') : 'no problems';
  return [
    ...[...languages].flatMap((tag) => [
      screen.text(`${nameOfLanguage(tag)} (${tag})`, 'bold'),
      ...findings.filter(({ language }) => language === tag).map((found) => lineOf(found, screen)),
      '',
    ]),
    screen.line('', screen.text(`${file} has ${total}.`, findings.length ? 'red' : 'green')),
  ];
}
