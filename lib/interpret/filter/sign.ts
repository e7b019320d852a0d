/** Something in a text that tells whom it speaks to: a programmer or, if it weighs below 0, a user. */
export interface Sign {
  /** The reason that is given for hiding a text. */
  name: string;
  weight: number;
  /** How many of its words or patterns count, so that length alone hides no text. By default, 1. */
  maxMatches?: number;
}

/** A sign in how a text is written, which holds in any language. Each pattern is one form of it. */
export interface PatternSign extends Sign {
  patterns: RegExp[];
}

/** One match of a sign. */
export interface Finding {
  sign: Sign;
  /** The word or pattern that matched. */
  entry: string | RegExp;
}

/** A text is hidden when its signs weigh this much. */
export const HIDING_WEIGHT = 6;

/** The weight of a sign that hides a text whatever else it says, even inside a user's own words. */
export const SURE = Infinity;
