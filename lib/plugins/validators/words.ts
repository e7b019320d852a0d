/** A word, a number, a comparison sign or a whole quotation. Punctuation lies between them. */
export interface Word {
  /** In lower case. A quotation keeps its marks, so that it equals no word of a template. */
  key: string;
  start: number;
  end: number;
}

/**
 * A quotation, a sign or a word. A quotation that is never closed runs to the end, as when a long
 * value was cut off. Punctuation inside a word belongs to it: `1,000.5`, `items[0].qty`, `.25`
 */
const WORD =
  /"[^"]*"?|'[^']*'?|`[^`]*`?|“[^”]*”?|[<>]=?|!(?=\S)|%|[.,]?[^\s.,:;()[\]"'`<>!|]+(?:[.,:'[\]]+[^\s.,:;()[\]"'`<>!|]+)*/g;

/** The first word at or after a position in a text. */
export function wordAt(text: string, from: number): Word | undefined {
  WORD.lastIndex = from;
  const match = WORD.exec(text);
  if (!match) return;
  const key = match[0].toLowerCase().replace('’', "'");
  return { key, start: match.index, end: WORD.lastIndex };
}

export const isQuoted = (text: string): boolean => /^["'`“]/.test(text);

export const unquoted = (text: string): string => text.replace(/^["'`“]|["'`”]$/g, '');
