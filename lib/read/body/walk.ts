import { MAX_FIELD_MESSAGES, type OnLimit } from '../../support/limits.js';
import type { UnknownObject } from '../../support/values.js';
import type { Body, Issue } from './body.js';
import { withoutTransport } from './field-path.js';
import type { Member, Position } from './node.js';

/** A code or a text. The lower rank is the more specific, and then the lower tie-break. */
export interface Ranked {
  text: string;
  rank: number;
  tieBreak: number;
  /** The `type` of a problem document, which may be a path and still a code. */
  isType?: boolean;
  holder?: UnknownObject;
}

/** Added to the rank of a single field's code, which comes behind those of the whole request. */
export const RANK_OF_A_FIELD = 10;

/** What one error, or a whole body, states in its own strings and numbers. */
export interface Statements {
  codes: Ranked[];
  texts: Ranked[];
}

/** The state of one walk through a body. */
export interface Walk extends Statements {
  data: unknown;
  status: number | null;
  onLimit: OnLimit;
  facts: Body;
  ancestors: unknown[];
  /** How many more values may be looked at. */
  budget: number;
  visit(member: Member, position: Position): void;
}

export const inOrder = (ranked: Ranked[]): Ranked[] =>
  ranked.length > 1 ? ranked.sort((a, b) => a.rank - b.rank || a.tieBreak - b.tieBreak) : ranked;

export function addIssue({ facts, onLimit }: Walk, issue: Issue): void {
  if (facts.issues.length === MAX_FIELD_MESSAGES) return onLimit('fieldMessages');
  issue.field = withoutTransport(issue.field);
  // An index alone is a row of the request, or a place in its JSON.
  if (/^\d+$/.test(issue.field)) issue.field = '';
  issue.mayBeData = !!issue.doubt;
  facts.issues.push(issue);
}
