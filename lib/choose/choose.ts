import type { Task } from '../support/task.js';
import type { Answer, AppSlots } from './app-slots.js';
import type { Step } from './steps.js';

/** All that the app may answer a step with. */
export interface AppSources {
  slots: AppSlots | undefined;
  /** The message of the first pattern that matched. */
  pattern: Answer | undefined;
  fallback: () => Task<Answer | undefined>;
}

/** The step that gives `main`. With no answer of the app's, its remarks or its built-in text do. */
export interface Choice {
  step: Step;
  answer: Answer | undefined;
  /** The steps before it that applied, and gave nothing. */
  passed: Step[];
}

function* answerTo(step: Step, { slots, pattern, fallback }: AppSources): Task<Answer | undefined> {
  if (step.pattern) return pattern;
  if (step.codes) return slots && (yield* slots.answerCode(step.codes));
  return (
    (step.fallback && (yield* fallback())) ??
    (step.slots && slots && (yield* slots.answer(step.slots)))
  );
}

/** The fourth stage: finds the first step that yields a message. */
export function* choose(steps: Step[], app: AppSources): Task<Choice> {
  const passed: Step[] = [];
  for (const step of steps) {
    if (step.when === false) continue;
    const answer = yield* answerTo(step, app);
    if (answer || step.remarks?.length || step.builtIn) return { step, answer, passed };
    passed.push(step);
  }
  throw new Error('No step gave a message');
}
