/** A validation message. */
export interface Issue {
  /** Empty if it belongs to no field. */
  field: string;
  text: string;
  /** Found in Paysera's shape, which is shown without a label. */
  verbatim?: boolean;
  /** Found where the body may as well echo the request: as a bare value, or in a list or an error. */
  doubt?: 'bare' | 'listed';
}

/** What a body says. None of its texts has been through the filter yet. */
export interface BodyFacts {
  /** Most specific first. */
  codes: string[];
  /** Most specific first. */
  sentences: string[];
  issues: Issue[];
  /** Every string, for patterns. */
  texts: string[];
  wait?: unknown;
  reference?: unknown;
  /** A message that `toNuxtError` put there. */
  resolved?: unknown;
}
