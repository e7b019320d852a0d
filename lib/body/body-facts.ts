import type { Bag } from '../support/values.js';
import type { Member, Position } from './node.js';

/** A validation message. */
export interface Issue {
  /** Empty if it belongs to no field. */
  field: string;
  /** Empty if the error has only a code. */
  text: string;
  /** The object that holds the text, with the code and the parameters of its rule. */
  error?: Bag;
  /** The text that this one was cut from. */
  source?: string;
  /** Found in Paysera's shape, where a whole sentence is shown without a label. */
  isInTopList?: boolean;
  /** Is it an entry of an array? */
  isListed?: boolean;
  /** Where it stood, if no name says that it is a message, so that it may as well be data. */
  doubt?: Position;
}

/** What a body says. None of its texts has been through the filter yet. */
export interface BodyFacts {
  /** All that `errorData` may match, most specific first. */
  codes: string[];
  /** The first code that says something and holds no internals. */
  code: string | null;
  /** Most specific first. */
  sentences: string[];
  issues: Issue[];
  /** Every string, for patterns and explanations. */
  texts: Member<string>[];
  /** The names of the shapes that matched. */
  shapes: string[];
  /** The body classes the failure as the server's own. */
  isServerFault: boolean;
  wait: unknown;
  reference: unknown;
  /** A message that `toNuxtError` put there. */
  resolved: unknown;
}
