import { useEffect, useMemo, useRef, useState } from 'react';
import type { ResolveOptions } from '../../core/config/options.js';
import type { ErrorMessage } from '../../core/message/error-message.js';
import { ask, runSync } from '../../core/support/task.js';
import { attempt } from '../../core/support/values.js';
import { isNoError, isSameMessage } from '../answers.js';

/** An error made during render is new each time, so its answers would cause renders without end. */
const MAX_UNSEEN_ANSWERS = 2;

/** An async result, with what it was the result of. */
interface HookAnswer {
  error: unknown;
  first: ErrorMessage | null;
  full: ErrorMessage;
}

/** The requests for one set of inputs. They are numbered, so that a slow answer cannot replace a newer one. */
interface Round {
  asked: number;
  answered: number;
}

/** What the last committed render had. */
interface Render {
  round: Round;
  answer: HookAnswer | undefined;
  shown: ErrorMessage | null;
}

/** Is this answer the newest for the inputs that are on screen? If so, it is marked as received. */
function isNewest(round: Round, turn: number, render: Render | null): render is Render {
  if (!render) {
    // A hidden tree has no effects, so it must ask again when it is shown.
    round.asked = 0;
    round.answered = 0;
    return false;
  }
  if (render.round !== round || turn < round.answered) return false;
  round.answered = turn;
  return true;
}

/** Options as dependencies of a hook. They are mostly written inline, so their contents are compared. */
export function dependenciesOf(error: unknown, options: ResolveOptions | undefined): unknown[] {
  const { locale, fallback, signal, ...plain } = options ?? {};
  const written = attempt(() =>
    JSON.stringify([!!error && runSync(ask(fallback, [error])), plain]),
  );
  return [error, locale, signal, written];
}

/**
 * Gives `first`, then each newer answer for this error that differs from what is shown.
 * @param resolve is called after each render, and may decline where the dependencies are as they were
 */
export function useAnswer(
  error: unknown,
  first: ErrorMessage | null,
  dependencies: unknown[],
  resolve: (isRepeat: boolean) => Promise<ErrorMessage> | undefined,
): ErrorMessage | null {
  const [answer, setAnswer] = useState<HookAnswer>();
  const isAnswered =
    !!answer && Object.is(answer.error, error) && isSameMessage(answer.first, first);
  const shown = isAnswered ? answer.full : first;
  const round = useMemo<Round>(() => ({ asked: 0, answered: 0 }), dependencies);
  const lastRender = useRef<Render | null>(null);
  const unseenAnswers = useRef(0);

  function show(full: ErrorMessage, render: Render): void {
    if (isSameMessage(render.shown, full)) return;
    render.shown = full;
    if (unseenAnswers.current < MAX_UNSEEN_ANSWERS) {
      unseenAnswers.current++;
      setAnswer({ error, first, full });
    } else {
      unseenAnswers.current = 0;
    }
  }

  useEffect(() => {
    const previous = lastRender.current;
    lastRender.current = { round, answer, shown };
    if (isAnswered) unseenAnswers.current = 0;
    // A render that only shows a new answer does not ask again. A text that differs each time
    // would otherwise never settle.
    const onlyShowsAnswer = previous?.round === round && previous.answer !== answer;
    if (isNoError(error) || onlyShowsAnswer) return;

    const turn = ++round.asked;
    void resolve(turn > 1)?.then((full) => {
      const render = lastRender.current;
      if (isNewest(round, turn, render)) show(full, render);
    });
  });
  useEffect(() => {
    return () => {
      lastRender.current = null;
    };
  }, []);

  return shown;
}
