import { isMachineCode, MAX_TEXT_LENGTH } from '../support/text.js';
import type { TextFilter, TextUse } from './plain-filter.js';

/** The app has the last word on a text. `reason` is why the filter would hide it. */
export type TextPolicy = (text: string, reason: string | undefined) => boolean;

/** A text that may be shown, tidied. */
export interface Own {
  is: 'own';
  text: string;
}

export interface Hidden {
  is: 'hidden';
  reason: string;
}

/** Where a text stands, as far as that bears on whether it may be shown. */
export interface TextContext {
  use: TextUse;
  field?: string;
  /** A reason to hide the text whatever it says. */
  fault?: string | false;
}

export type JudgeText = (raw: string, context: TextContext) => Own | Hidden;

/** Decides which of a reply's texts may be shown: by the filter, and then by the app's policy. */
export function createJudge(
  status: number | null,
  filter: TextFilter,
  isSaidBetter: (text: string, field: string) => unknown,
  withoutPath: ((text: string, field: string) => string) | undefined,
  policy: TextPolicy | undefined,
): JudgeText {
  function whyHidden(text: string, { use, field = '' }: TextContext): string | undefined {
    if (text.length > MAX_TEXT_LENGTH) return 'too long';
    if (isSaidBetter(text, field)) return 'stock phrase';
    // The field's path is no leak if its label will take its place.
    const shown = withoutPath?.(text, field) ?? text;
    return isMachineCode(shown) ? 'machine code' : filter.whyUnfit(shown, use, status);
  }

  return (raw, context) => {
    const text = filter.tidy(raw);
    if (!text) return { is: 'hidden', reason: 'empty' };
    const reason = context.fault || whyHidden(text, context);
    const isAllowed = policy ? policy(text, reason) : !reason;
    return isAllowed ? { is: 'own', text } : { is: 'hidden', reason: reason ?? 'setServerText' };
  };
}
