/** Something in a text that tells whom it speaks to. With the `g` flag, each distinct match counts. */
export interface Sign {
  name: string;
  weight: number;
  test: RegExp;
}

/** A text is hidden when its signs weigh this much. */
export const HIDING_WEIGHT = 6;

/** The weight of a sign that hides a text whatever else it says, even in a harmless part. */
export const SURE = Infinity;
