import type { Body, BodyValue, Code, Issue, Sentence } from '../../../core/read/body.js';
import { MAX_FIELD_MESSAGES, type OnLimit } from '../../../core/support/limits.js';
import { isPrivateName } from '../../../core/support/private-names.js';
import type { UnknownObject } from '../../../core/support/values.js';
import type { KnownKey } from './vocabulary.js';

/** A value of a body, with what its key means. */
export interface Member<Value = unknown> extends BodyValue<Value>, KnownKey {
  parent?: Member;
}

export const toMember = (
  key: string,
  value: unknown,
  { name, role, rank }: KnownKey,
  parent?: Member,
): Member => ({ key, value, name, role, rank, parent });

/** Where in a body a value stands, which decides what its texts are taken for. */
export type Place =
  /** The body itself, or a nested error. Its texts describe the failure. */
  | 'envelope'
  /** Under a name such as `data`, which may hold an error or an echo of the request. */
  | 'data'
  /** In an array that stands where a message could. */
  | 'list'
  /** Under a name that says it holds errors. */
  | 'errors'
  /** Under a key that may or may not be a field's name. */
  | 'unnamed'
  /** Outside any error: only ids, waits and what is named as errors count. */
  | 'aside';

/** What a value inherits from those around it. */
export interface Position {
  place: Place;
  /** The path of the field that it is filed under, if any. */
  field: string;
  /** Under a member such as `data`, where bodies echo the request. */
  mayBeEcho: boolean;
  /** Beside values that are plainly data. */
  isInRecord: boolean;
  /** The row of an import that it is about. */
  row?: number;
}

/** An object of a body, as the shapes see it. */
export interface BodyObject {
  self: Member;
  object: UnknownObject;
  members: Member[];
  position: Position;
  /** Is it an entry of an array? */
  isEntry: boolean;
  /** Its field with its index, for an entry that is a row of the form and no error. */
  rowField: string;
}

/** The position of a value inside another. */
export const within = (outer: Position, place: Place, field = outer.field): Position => ({
  place,
  field,
  mayBeEcho: outer.mayBeEcho || place === 'data',
  isInRecord: outer.isInRecord,
  row: outer.row,
});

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
  // The message stays, as one about the whole form.
  const field = NO_FIELD.test(issue.field) || isPrivateName(issue.field) ? '' : issue.field;
  issues.push(Object.assign(issue, { field, row: position.row, position }));
}
