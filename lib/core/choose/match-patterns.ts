import type { TextFilter } from '../interpret/plain-filter.js';
import type { JudgedText } from '../interpret/verdict.js';
import type { LocalizedText } from '../localize/localize-text.js';
import type { Action } from '../message/error-message.js';
import type { Received } from '../read/read.js';
import { MAX_PATTERN_TEXT } from '../support/limits.js';
import type { Report } from '../support/problems.js';
import { ask, type Task } from '../support/task.js';
import { isFunction, isString, ownValue } from '../support/values.js';
import type { Answer } from './steps.js';

export type Parse = (value: unknown) => unknown;

/** A checked case, with its parsers looked up. */
export interface CompiledCase {
  name?: string;
  scope?: string;
  condition: RegExp | string;
  /** The parsers of each capture, by its position or name. */
  chains: Record<string, Parse[]>;
  /** A slot. A case with none shows the original text. */
  message?: unknown;
  field?: string;
  action?: Action | null;
}

/** The options by which a call narrows or widens the cases. */
export interface CaseChoice {
  cases?: readonly string[];
  scopes?: readonly string[];
}

export interface Matches {
  /** The message of the first case that matched. */
  first?: Answer;
  /** Each matched text with its message. */
  rewritten: Map<string, string>;
  /** The messages of cases that name a field. */
  onFields: LocalizedText[];
}

/** The cases that a call asks for, in the order in which they are tried. */
export function chooseCases(
  all: CompiledCase[],
  options: CaseChoice,
  report: Report,
): CompiledCase[] {
  const having = (key: 'name' | 'scope', option: 'cases' | 'scopes'): CompiledCase[] =>
    ([] as string[]).concat(options[option] ?? []).flatMap((wanted) => {
      const found = all.filter((candidate) => candidate[key] === wanted);
      if (!found.length) report('option', `${option}.${String(wanted)}`, wanted);
      return found;
    });
  const scoped = having('scope', 'scopes');
  const named = having('name', 'cases');
  const others = options.cases?.length ? named : all.filter(({ scope }) => !scope);
  return [...new Set([...scoped, ...others])];
}

function parametersOf(
  match: RegExpExecArray | string[],
  chains: CompiledCase['chains'],
  tidy: TextFilter['tidy'],
): unknown[] {
  const parse = (capture: string | undefined, key: string | number): unknown =>
    // An optional group may have captured nothing.
    capture === undefined
      ? capture
      : (ownValue(chains, key) ?? []).reduce<unknown>((value, step) => step(value), tidy(capture));
  const { groups } = match as RegExpExecArray;
  return groups
    ? [
        Object.fromEntries(
          Object.entries(groups).map(([name, capture]) => [name, parse(capture, name)]),
        ),
      ]
    : match.slice(1).map(parse);
}

function matchCondition(condition: RegExp | string, text: string): string[] | null {
  if (isString(condition)) return text.includes(condition) ? [text] : null;
  const match = condition.exec(text);
  // With `g` or `y`, a RegExp would go on from here the next time.
  condition.lastIndex = 0;
  return match;
}

/** Tries each case on each text that no earlier case has taken, the most telling texts first. */
export function* matchPatterns(
  cases: CompiledCase[],
  issues: JudgedText[],
  { body, ownMessage }: Received,
  { tidy }: TextFilter,
  report: Report,
): Task<Matches> {
  const matches: Matches = { rewritten: new Map(), onFields: [] };
  const fieldTexts = new Set(issues.map(({ issue }) => issue.text));
  const texts = new Set([
    ...fieldTexts,
    ...body.sentences.map(({ text }) => text),
    ...body.texts.map(({ value }) => value),
  ]);
  texts.add(ownMessage).delete('');

  for (const { name, condition, chains, message, field, action } of cases) {
    const onFailure = (cause: unknown): void => report('slot', `patterns.${name}`, cause);
    for (const whole of texts) {
      // Once `main` is settled, a match matters only to the fields.
      if (matches.first && !field && !fieldTexts.has(whole)) break;
      if (whole.length > MAX_PATTERN_TEXT) report('limit', 'patternText');
      const seen = whole.slice(0, MAX_PATTERN_TEXT);
      const match = matchCondition(condition, seen);
      if (!match) continue;

      let parameters: unknown[] = [];
      const write = (): unknown => {
        parameters = parametersOf(match, chains, tidy);
        return isFunction(message) ? message(...parameters) : (message ?? tidy(seen));
      };
      const text = yield* ask(write, [], onFailure);
      if (!text) continue;
      matches.first ??= {
        source: 'pattern',
        text,
        matched: whole,
        parameters,
        action,
        isFromFunction: isFunction(message),
      };
      matches.rewritten.set(whole, text);
      if (field) matches.onFields.push({ field, text, source: 'app' });
      texts.delete(whole);
    }
  }
  return matches;
}
