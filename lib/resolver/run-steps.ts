import type { MessageKey } from '../i18n/locale.js';
import type { Rule } from '../message/error-message.js';
import type { Answer, Task } from '../support/task.js';
import { say, sayOr } from './say.js';
import type { Scene } from './scene.js';
import { type Step, STEPS } from './steps.js';
import type { Worded } from './word-issues.js';

/** Where a step's message came from. */
export type Source = 'pattern' | 'option' | 'slot' | 'server' | 'builtIn';

/** Hears of each step that applies, with the source of its message if it gave one. */
export type OnStep = (step: Step, source: Source | undefined) => void;

export interface Outcome {
  rule: Rule;
  source: Source;
  /** `main` first. */
  lines: string[];
  /** Set if the app gave the message. */
  answer?: Answer;
}

/** Safe advice takes the place of whichever built-in text a step has chosen. */
function sayWithAdvice(scene: Scene, key: MessageKey): Task<string> {
  if (scene.isUnconfirmed) return sayOr(scene, 'unconfirmed', key);
  return scene.facts.isStalePage ? sayOr(scene, 'reload', key) : say(scene, key);
}

function* tryStep(step: Step, scene: Scene, issues: Worded[]): Task<Outcome | undefined> {
  const { rule, matched, option, slots, server, builtIn } = step;
  const { custom, facts } = scene;
  let source: Source = 'pattern';
  let answer = matched?.(scene);
  if (option) [source, answer] = ['option', yield* option(scene)];
  if (!answer && slots && custom)
    [source, answer] = ['slot', yield* custom.answer(slots(scene), facts, facts.waitSeconds)];
  if (answer) return { rule, source, lines: [answer.text], answer };

  const lines = server && (yield* server(scene, issues));
  if (lines?.length) return { rule, source: 'server', lines };
  const key = builtIn?.(scene);
  if (key) return { rule, source: 'builtIn', lines: [yield* sayWithAdvice(scene, key)] };
}

/** Gives the outcome of the first step that yields a message. The last step always does. */
export function* runSteps(
  scene: Scene,
  issues: Worded[],
  onStep: OnStep | undefined,
): Task<Outcome> {
  for (const step of STEPS) {
    if (step.when?.(scene) === false) continue;
    const outcome = yield* tryStep(step, scene, issues);
    onStep?.(step, outcome?.source);
    if (outcome) return outcome;
  }
  throw new Error('No step gave a message');
}
