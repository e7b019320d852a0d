import type { Answer } from '../choose/app-slots.js';
import type { Choice } from '../choose/choose.js';
import type { Step } from '../choose/steps.js';
import type { Gap } from '../config/applied/gaps.js';
import type { ConfigOrOptions, ResolveOptions } from '../options.js';
import { resolution } from '../resolution.js';
import type { Resolved } from '../resolve.js';
import { runAsync } from '../support/task.js';
import { explainTexts } from './explain-texts.js';
import { type ExplainedStep, type Explanation, report } from './explanation.js';

const ANSWERS: Record<Answer['source'], string> = {
  pattern: 'a pattern matched',
  fallback: 'the fallback option gave the message',
  slot: "the app's slot gave the message",
  catalog: 'the catalog gave the message',
};

/** `statusBesideAReply` reads "status beside a reply". */
const inWords = (name: string): string => name.replace(/[A-Z]/g, ' $&').toLowerCase();

function whyPassed({ slots, codes, pattern, remarks }: Step): string {
  if (slots ?? codes) return 'no slot gave a message';
  if (pattern) return 'no pattern matched';
  return remarks ? 'the reply has no such text to show' : 'no such code in the reply';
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
  const message = await runAsync(
    resolution(error, config, options, {
      listeners: {
        onError: (problem) => problems.push(problem.message),
        onGap: (gap) => gaps.push(gap),
      },
      onResolved: (all) => (resolved = all),
    }),
  );
  const outcome = problems.length ? 'the resolution failed' : 'it was resolved before';
  const failure = resolved?.received.failure;
  const entries = resolved?.catalog?.used.map(({ language, key }) => `${language}.${key}`);
  const explanation: Explanation = {
    message,
    texts: resolved ? explainTexts(resolved) : [],
    steps: resolved?.choice ? stepsOf(resolved.choice) : [{ rule: message.rule, outcome }],
    recogniser: failure ? inWords(failure.recogniser) : null,
    shapes: [...new Set(resolved?.received.body.shapes)],
    situation: resolved?.meaning.situation ?? null,
    catalog: [...new Set(entries)],
    gaps,
    problems,
    toString: () => report(explanation),
  };
  return explanation;
}
