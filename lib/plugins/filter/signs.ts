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

export const WORD_GROUPS = {
  /** "The API key is missing" */
  credentials: { name: 'credentials', weight: SURE },
  /** What only a runtime or a framework says: "No static resource orders" */
  diagnostics: { name: 'diagnostic', weight: SURE },
  /** Enough to hide a text that has nothing in its favour: "A deadlock was found" */
  jargon: { name: 'jargon', weight: 7, maxMatches: 2 },
  /** Users meet these too, so it takes one more sign: "Invalid token" */
  technical: { name: 'technical word', weight: 5, maxMatches: 2 },
  /** Other trades have these too, so a missing full stop is not enough: "Legal entity is required" */
  borrowed: { name: 'borrowed word', weight: 4, maxMatches: 2 },
  /** Outside English, where a restaurant's table is another word. Price lists have them too. */
  tables: { name: 'table or column', weight: 4 },
  /** These also have an everyday meaning: a host lets a property, and hands over a key. */
  ambiguous: { name: 'ambiguous word', weight: 2, maxMatches: 3 },
  /** Common in all refusals, and more so in those for programmers. They only tip the balance. */
  common: { name: 'common word', weight: 1, maxMatches: 2 },
  /** "Your database is paused" */
  personal: { name: 'personal', weight: -3 },
  /** The columns, headers and types of a file are the user's own. */
  userFiles: { name: "user's file", weight: -9 },
  /** What users have, and what becomes of it: "Invalid tax ID", "The token has expired" */
  userThings: { name: "user's things", weight: -2 },
} satisfies Record<string, Sign>;

export type Group = keyof typeof WORD_GROUPS;

/**
 * Whole words and phrases in lower case, with a space for any punctuation. A stem ends in `*`.
 * In Chinese, Japanese and Korean, an entry is found anywhere in a text.
 */
export type WordList = Partial<Record<Group, string[]>>;
