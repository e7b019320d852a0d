import type { Choice } from '../core/choose/choose.js';
import type { Resolved } from '../core/choose/compose.js';
import type { Answer, Step } from '../core/choose/steps.js';
import type { AppliedConfig } from '../core/config/applied-config.js';
import type { Gap } from '../core/config/gaps.js';
import type { ResolveOptions } from '../core/config/options.js';
import { type ConfigOrOptions, resolution } from '../core/resolution.js';
import { runAsync } from '../core/support/task.js';
import { MAIN_PARTS } from '../main/resolve-error-message.js';
import { explainTexts } from './explain-texts.js';
import { type ExplainedStep, type Explanation, toReport } from './explanation.js';

const ANSWERS: Record<Answer['source'], string> = {
  pattern: 'a pattern matched',
  fallback: 'the fallback option gave the message',
  slot: "the app's slot gave the message",
  catalog: 'the catalog gave the message',
  userError: 'a UserError gave the message',
};

/** `statusBesideAReply` reads "status beside a reply". */
const inWords = (name: string): string => name.replace(/[A-Z]/g, ' $&').toLowerCase();

function whyPassed({ slots, codes, pattern, texts }: Step): string {
  if (slots ?? codes) return 'no slot gave a message';
  if (pattern) return 'no pattern matched';
  return texts ? 'the reply has no such text to show' : 'no such code in the reply';
}

function stepsOf({ passed, step, answer }: Choice): ExplainedStep[] {
  const own = step.builtIn ? 'a built-in text gave the message' : 'the reply gave the message';
  return [
    ...passed.map((earlier) => ({ rule: earlier.name, outcome: whyPassed(earlier) })),
    { rule: step.name, outcome: answer ? ANSWERS[answer.source] : own },
  ];
}

/**
 * Resolves an error, and tells why it got its message. It tells no listener.
 * @example console.log(String(await explainErrorMessage(error, config)));
 */
export async function explainErrorMessage(
  error: unknown,
  config?: ConfigOrOptions,
  options?: ResolveOptions,
): Promise<Explanation> {
  const problems: string[] = [];
  const gaps: Gap[] = [];
  let resolved: Resolved | undefined;
  let applied: AppliedConfig | undefined;
  const message = await runAsync(
    resolution(MAIN_PARTS, error, config, options, {
      listeners: {
        onError: (problem) => problems.push(problem.message),
        onGap: (gap) => gaps.push(gap),
      },
      onResolved: (...found) => ([resolved, applied] = found),
    }),
  );
  const outcome = problems.length ? 'the resolution failed' : 'it was resolved before';
  const failure = resolved?.received.failure;
  const entries = applied?.catalog?.used.map(({ language, key }) => `${language}.${key}`);
  const explanation: Explanation = {
    message,
    texts: resolved ? explainTexts(resolved, (applied?.parts ?? MAIN_PARTS).filter) : [],
    steps: resolved?.choice ? stepsOf(resolved.choice) : [{ rule: message.rule, outcome }],
    recogniser: failure ? inWords(failure.recogniser) : null,
    shapes: [...new Set(resolved?.received.body.shapes)],
    situation: resolved?.meaning.situation ?? null,
    catalog: [...new Set(entries)],
    gaps,
    problems,
    toString: () => toReport(explanation),
  };
  return explanation;
}
