import type { MessageKey } from '../word/locale.js';
import type { Rule } from '../message/error-message.js';
import type { Answer, Task } from '../support/task.js';
import { isList } from '../support/values.js';
import { say, sayOr } from './say.js';
import type { Scene } from './scene.js';
import { toLines } from './server-lines.js';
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
  /** How many more messages the reply has. */
  leftOut?: number;
  /** Set if the text is a built-in one. */
  key?: MessageKey;
  /** Set if the app gave the message. */
  answer?: Answer;
}

/** Safe advice takes the place of whichever built-in text a step has chosen. */
function sayWithAdvice(scene: Scene, key: MessageKey): Task<string> {
  if (scene.isUnconfirmed) return sayOr(scene, 'unconfirmed', key);
  return scene.facts.isStalePage ? sayOr(scene, 'reload', key) : say(scene, key);
}

/** The app's message for a step: a pattern's, the fallback option, or a slot's. */
function* askApp({ rule, matched, option, slots }: Step, scene: Scene): Task<Outcome | undefined> {
  const { custom, facts } = scene;
  const from = (source: Source, answer: Answer | undefined): Outcome | undefined =>
    answer && { rule, source, lines: [answer.text], answer };
  return (
    from('pattern', matched?.(scene)) ??
    from('option', option && (yield* option(scene))) ??
    from('slot', slots && custom && (yield* custom.answer(slots(scene), facts, facts.waitSeconds)))
  );
}

function outcomeOf(rule: Rule, scene: Scene, messages: Worded[]): Outcome {
  const { lines, leftOut } = toLines(scene, messages);
  return { rule, source: 'server', lines, leftOut };
}

/** Without a config, most steps have nothing to ask. */
const STEPS_WITHOUT_CONFIG = STEPS.filter(
  ({ option, server, builtIn }) => option ?? server ?? builtIn,
);

/** Gives the outcome of the first step that yields a message. The last step always does. */
export function* runSteps(
  scene: Scene,
  issues: Worded[],
  onStep: OnStep | undefined,
): Task<Outcome> {
  for (const step of (scene.custom ?? onStep) ? STEPS : STEPS_WITHOUT_CONFIG) {
    const { rule, when, option, server, builtIn } = step;
    if (when?.(scene) === false) continue;
    let outcome = scene.custom || option ? yield* askApp(step, scene) : undefined;
    if (!outcome && server) {
      const found = server(scene, issues);
      const messages = isList(found) ? found : yield* found;
      if (messages.length) outcome = outcomeOf(rule, scene, messages);
    }
    const key = !outcome && builtIn?.(scene);
    if (key) outcome = { rule, source: 'builtIn', key, lines: [yield* sayWithAdvice(scene, key)] };
    onStep?.(step, outcome?.source);
    if (outcome) return outcome;
  }
  throw new Error('No step gave a message');
}
