import type { Gap } from '../core/config/gaps.js';
import type { ErrorMessage, Rule } from '../core/message/error-message.js';

/** A text that was found in the error. */
export interface ExplainedText {
  text: string;
  /** Where it stood in the body, such as `errors.0.message`. Empty for a body that is one text. */
  path: string;
  shown: boolean;
  /** Why it is not shown as it is, or `null` if it is. */
  reason: string | null;
}

/** A step that applied to the error. */
export interface ExplainedStep {
  rule: Rule;
  outcome: string;
}

/** How an error became its message. It holds raw server text, so it is for developers alone. */
export interface Explanation {
  message: ErrorMessage;
  texts: ExplainedText[];
  /** The deciding one comes last. */
  steps: ExplainedStep[];
  /** The rule that recognised the failed request, or `null` if there is none. */
  recogniser: string | null;
  /** The shapes that matched in the body. */
  shapes: string[];
  /** The situation that applies, named as its built-in text is, or `null`. */
  situation?: string | null;
  /** The catalog's entries that were found, as `de.codes.sold_out`. */
  catalog?: string[];
  /** What `setOnGap` would have heard of. */
  gaps?: Gap[];
  /** What `setOnError` would have heard of. */
  problems: string[];
  /** A short report of all this. */
  toString(): string;
}

const MAX_REPORTED_TEXTS = 30;
const MAX_REPORTED_LENGTH = 200;

const quote = (text: string): string =>
  JSON.stringify(
    text.length > MAX_REPORTED_LENGTH ? `${text.slice(0, MAX_REPORTED_LENGTH)}…` : text,
  );

const section = (heading: string, lines: string[]): string[] =>
  lines.length ? [`${heading}:`, ...lines.map((line) => `  ${line}`)] : [];

export function toReport({
  message,
  texts,
  steps,
  recogniser,
  shapes,
  situation,
  catalog = [],
  gaps = [],
  problems,
}: Explanation): string {
  const textLines = texts
    .slice(0, MAX_REPORTED_TEXTS)
    .map(
      ({ text, path, reason }) =>
        `${path || 'body'} ${quote(text)}: ${reason ? `not shown (${reason})` : 'shown'}`,
    );
  if (texts.length > MAX_REPORTED_TEXTS)
    textLines.push(`and ${texts.length - MAX_REPORTED_TEXTS} more`);
  return [
    `Message: ${[message.main, ...message.additional].map(quote).join(' ')}`,
    `Recogniser: ${recogniser ?? 'none'} (${[message.kind, message.status ?? []].flat().join(' ')})`,
    `Shapes: ${shapes.join(', ') || 'none'}`,
    ...(situation ? [`Situation: ${situation}`] : []),
    ...section('Texts', textLines),
    ...section(
      'Steps',
      steps.map(({ rule, outcome }) => `${rule}: ${outcome}`),
    ),
    ...section('Catalog', catalog),
    ...section(
      'Gaps',
      gaps.map(({ type, field, code, reason }) =>
        [type, field ?? code, reason].filter(Boolean).join(', '),
      ),
    ),
    ...section('Problems', problems),
  ].join('\n');
}
