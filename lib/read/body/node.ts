import type { UnknownObject } from '../../support/values.js';
import type { KnownKey } from './vocabulary.js';

/** A value of a body, with the key that it stands under. */
export interface Member<Value = unknown> extends KnownKey {
  key: string;
  value: Value;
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
export interface Node {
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
