import type { Received } from '../read/read.js';
import { THROTTLE_SENTENCE } from '../read/reply/wait.js';
import { replacePath } from '../support/raw-path.js';
import { isStatusIn } from '../support/status.js';
import { MAX_TEXT_LENGTH, nameOfField } from '../support/text.js';
import { type Use, whyUnfit } from './filter/judge.js';
import { tidy } from './filter/tidy.js';

/** The app's last word on a text, given the built-in verdict. */
export type TextPolicy = (text: string, isFit: boolean) => boolean;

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
  use: Use;
  field?: string;
  /** Why it is unfit whatever it says. */
  fault?: string | false;
}

export type JudgeText = (raw: string, context: TextContext) => Own | Hidden;

const CONFLICT_STATUSES = [409, 412];
/** How a server detects a conflict. The built-in text tells the user what to do about it. */
const ABOUT_VERSIONS = [
  /\b(?:e-?tags?|if-(?:none-)?match)\b/i, // The ETag is too old
  /\b(?:optimistic|pessimistic) (?:lock|concurrency)/i, // but not "too optimistic"
  /\blocking (?:fail|conflict|error|exception)/i, // but not "the locking period"
  /\bstale object/i, // Rails
  /\bpre-conditions (?:you specified )?did not hold/, // S3
];

/** Decides which of a reply's texts may be shown: by the filter, and then by the app's policy. */
export function createJudge(
  { reply: { status }, waitSeconds }: Received,
  policy: TextPolicy | undefined,
): JudgeText {
  // One long text may stand on thousands of fields.
  const tidied = new Map<string, string>();

  function whyHidden(text: string, { use, field = '' }: TextContext): string | undefined {
    if (text.length > MAX_TEXT_LENGTH) return 'too long';
    const isOfAConflict = isStatusIn(CONFLICT_STATUSES, status) && !field;
    if (isOfAConflict && ABOUT_VERSIONS.some((wording) => wording.test(text)))
      return 'stock phrase';
    // The wait line says it better.
    if (waitSeconds && THROTTLE_SENTENCE.test(text)) return 'stock phrase';
    // The field's path is no leak, since its label will take its place.
    return whyUnfit(
      replacePath(text, field, () => nameOfField(field)),
      use,
      status,
    );
  }

  return (raw, context) => {
    const text = tidied.get(raw) ?? tidy(raw);
    tidied.set(raw, text);
    if (!text) return { is: 'hidden', reason: 'empty' };
    const reason = context.fault || whyHidden(text, context);
    const isAllowed = policy ? policy(text, !reason) : !reason;
    return isAllowed ? { is: 'own', text } : { is: 'hidden', reason: reason ?? 'setServerText' };
  };
}
