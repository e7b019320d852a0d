import { useEffect, useMemo, useRef, useState } from 'react';
import type { ErrorMessage } from '../../message/error-message.js';
import type { ResolveOptions } from '../../options.js';
import { ask, runSync } from '../../support/task.js';
import { attempt } from '../../support/values.js';
import { isNoError, isSameMessage } from '../hook-values.js';

/** An error made during render is new each time, so its answers would cause renders without end. */
const MAX_UNSEEN_ANSWERS = 2;

/** An async result, with what it was the result of. */
interface Answer {
  error: unknown;
  first: ErrorMessage | null;
  full: ErrorMessage;
}

/** Counts the requests for one set of inputs, so that a slow answer cannot replace a newer one. */
interface Round {
  asked: number;
  answered: number;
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
  const [answer, setAnswer] = useState<Answer>();
  const isAnswered =
    !!answer && Object.is(answer.error, error) && isSameMessage(answer.first, first);
  const shown = isAnswered ? answer.full : first;
  const round = useMemo<Round>(() => ({ asked: 0, answered: 0 }), dependencies);
  const rendered = useRef<{ round: Round; answer?: Answer; shown: typeof shown } | null>(null);
  const unseen = useRef(0);

  useEffect(() => {
    // A text that differs each time would never settle, if its own render asked for it again.
    const isOwnRender = rendered.current?.round === round && rendered.current.answer !== answer;
    rendered.current = { round, answer, shown };
    if (isAnswered) unseen.current = 0;
    if (isNoError(error) || isOwnRender) return;

    const turn = ++round.asked;
    void resolve(turn > 1)?.then((full) => {
      const { current } = rendered;
      // A hidden tree has no effects. It must ask anew when it is shown again.
      if (!current) round.asked = round.answered = 0;
      if (current?.round !== round || turn < round.answered) return;
      round.answered = turn;
      if (isSameMessage(current.shown, full)) return;
      current.shown = full;
      if (unseen.current++ < MAX_UNSEEN_ANSWERS) setAnswer({ error, first, full });
      else unseen.current = 0;
    });
  });
  useEffect(() => () => void (rendered.current = null), []);

  return shown;
}
