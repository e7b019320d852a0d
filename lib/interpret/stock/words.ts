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

export const wordsOf = (text: string): Word[] =>
  Array.from(text.matchAll(ANY_OF_THEM), ({ 0: word, index: start }) => ({
    key: word.toLowerCase().replace('’', "'"),
    start,
    end: start + word.length,
  }));

export const isQuoted = (text: string): boolean => /^["'`“]/.test(text);

export const unquoted = (text: string): string => text.replace(/^["'`“]|["'`”]$/g, '');
