import { MAX_FIELD_MESSAGES, type OnLimit } from '../../support/limits.js';
import type { Body, Code, Issue, Sentence } from './body.js';
import type { Member, Position } from './node.js';

/** The lower rank is the more specific, and then the lower tie-break. */
interface Ranked {
  rank: number;
  tieBreak: number;
}

export interface RankedCode extends Code, Ranked {
  /** The `type` of a problem document, which may be a path and still a code. */
  isType?: boolean;
}

export interface RankedText extends Sentence, Ranked {
  /** The name of the member that holds it. */
  name: string;
}

/** What one error, or a whole body, states in its own strings and numbers. */
export interface CodesAndTexts {
  codes: RankedCode[];
  texts: RankedText[];
}

/** An issue with the place where it stood, by which one that may be data is judged. */
export interface PlacedIssue extends Issue {
  position: Position;
}

/** The state of one walk through a body. */
export interface Walk extends CodesAndTexts {
  data: unknown;
  status: number | null;
  /** A `path` is then a place in a query. */
  isGraphQl: boolean;
  onLimit: OnLimit;
  /** What goes into the result as it is found. */
  notes: Pick<Body, 'texts' | 'shapes' | 'wait' | 'reference' | 'resolved'>;
  issues: PlacedIssue[];
  /** The body, or the entry of a list that is being read, classes itself as the server's fault. */
  isServerFault: boolean;
  hasFaultyEntry: boolean;
  ancestors: unknown[];
  /** How many more values may be looked at. */
  budget: number;
  visit(member: Member, position: Position): void;
}

export const inOrder = <Item extends Ranked>(items: Item[]): Item[] =>
  items.sort((a, b) => a.rank - b.rank || a.tieBreak - b.tieBreak);

/** An index alone is a row of the request, or a place in its JSON. No user fills in a header. */
const NO_FIELD = /^\d+$|^headers?\.(?:\w+-|authorization)/i;

export function addIssue({ issues, onLimit }: Walk, position: Position, issue: Issue): void {
  if (issues.length === MAX_FIELD_MESSAGES) return onLimit('fieldMessages');
  const field = NO_FIELD.test(issue.field) ? '' : issue.field;
  issues.push(Object.assign(issue, { field, row: position.row, position }));
}
