/** A word, a number, a comparison sign or a whole quotation. Punctuation lies between them. */
export interface Word {
  /** In lower case. A quotation keeps its marks, so that it equals no word of a template. */
  key: string;
  start: number;
  end: number;
}

/** One that is never closed runs to the end, as when a long value was cut off. */
const QUOTATION = /"[^"]*"?|'[^']*'?|`[^`]*`?|“[^”]*”?/;
const SIGN = /[<>]=?|!(?=\S)|%/;
/** Punctuation inside a word belongs to it: `1,000.5`, `items[0].qty`, `can't`, `.25` */
const WORD = /[.,]?[^\s.,:;()[\]"'`<>!|]+(?:[.,:'[\]]+[^\s.,:;()[\]"'`<>!|]+)*/;
const ANY_OF_THEM = new RegExp(`${QUOTATION.source}|${SIGN.source}|${WORD.source}`, 'g');

/** The first word at or after a position in a text. */
export function wordAt(text: string, from: number): Word | undefined {
  ANY_OF_THEM.lastIndex = from;
  const match = ANY_OF_THEM.exec(text);
  if (!match) return;
  const key = match[0].toLowerCase().replace('’', "'");
  return { key, start: match.index, end: ANY_OF_THEM.lastIndex };
}

export const isQuoted = (text: string): boolean => /^["'`“]/.test(text);

export const unquoted = (text: string): string => text.replace(/^["'`“]|["'`”]$/g, '');
