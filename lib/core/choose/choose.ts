import type { Code } from '../read/body.js';
import type { Task } from '../support/task.js';
import type { Answer, SlotName, Step } from './steps.js';

/** The app's slots and catalog. Each method gives the first message that its list yields. */
export interface AppSlots {
  slotText(names: SlotName[]): Task<Answer | undefined>;
  codeText(codes: Code[]): Task<Answer | undefined>;
}

/** All that the app may answer a step with. */
export interface AppSources {
  slots: AppSlots | undefined;
  /** The message of the first pattern that matched. */
  pattern: Answer | undefined;
  fallback: () => Task<Answer | undefined>;
}

/** The step that gives `main`. If the app has no answer, the step's texts or its built-in text are used. */
export interface Choice {
  step: Step;
  answer: Answer | undefined;
  /** The steps before it that applied, and gave nothing. */
  passed: Step[];
}

function* answerTo(step: Step, { slots, pattern, fallback }: AppSources): Task<Answer | undefined> {
  if (step.pattern) return pattern;
  if (step.answer) return step.answer;
  if (step.codes) return slots && (yield* slots.codeText(step.codes));
  return (
    (step.fallback && (yield* fallback())) ??
    (step.slots && slots && (yield* slots.slotText(step.slots)))
  );
}

/** The fourth stage: finds the first step that yields a message. */
export function* choose(steps: Step[], app: AppSources): Task<Choice> {
  const passed: Step[] = [];
  for (const step of steps) {
    if (step.when === false) continue;
    const answer = yield* answerTo(step, app);
    if (answer || step.texts?.length || step.builtIn) return { step, answer, passed };
    passed.push(step);
  }
  throw new Error('No step gave a message');
}
