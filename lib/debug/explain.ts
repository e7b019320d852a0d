import type { Source } from '../resolver/run-steps.js';
import type { ConfigOrOptions, ResolveOptions } from '../resolver/options.js';
import { resolution } from '../resolver/resolution.js';
import type { Scene } from '../resolver/scene.js';
import type { Step } from '../resolver/steps.js';
import { runAsync } from '../support/task.js';
import { explainTexts } from './explain-texts.js';
import { type ExplainedStep, type Explanation, report } from './explanation.js';

const OUTCOMES: Record<Source, string> = {
  pattern: 'a pattern matched',
  option: 'the fallback option gave the message',
  slot: "the app's slot gave the message",
  server: 'the reply gave the message',
  builtIn: 'a built-in text gave the message',
};

/** `statusBesideAReply` reads "status beside a reply". */
const inWords = (name: string): string => name.replace(/[A-Z]/g, ' $&').toLowerCase();

function whyPassed({ slots, matched, server }: Step): string {
  if (slots) return 'no slot gave a message';
  if (matched) return 'no pattern matched';
  return server ? 'the reply has no such text to show' : 'no such code in the reply';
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
  const steps: ExplainedStep[] = [];
  const problems: string[] = [];
  let scene: Scene | undefined;
  const message = await runAsync(
    resolution(error, config, options, {
      listeners: { onError: (problem) => problems.push(problem.message) },
      onScene: (found) => (scene = found),
      onStep: (step, source) =>
        steps.push({ rule: step.rule, outcome: source ? OUTCOMES[source] : whyPassed(step) }),
    }),
  );
  if (steps[steps.length - 1]?.rule !== message.rule) {
    const outcome = problems.length ? 'the resolution failed' : 'it was resolved before';
    steps.push({ rule: message.rule, outcome });
  }
  const explanation: Explanation = {
    message,
    texts: scene ? explainTexts(scene, message) : [],
    steps,
    recogniser: scene?.failure ? inWords(scene.failure.recogniser) : null,
    shapes: [...new Set(scene?.facts.body.shapes)],
    problems,
    toString: () => report(explanation),
  };
  return explanation;
}
