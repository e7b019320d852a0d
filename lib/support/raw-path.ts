import { isMachineCode, MAX_TEXT_LENGTH } from './text.js';

/** A name, or names joined as in `items[2].unit_price`, perhaps in quotes. */
const NAME_OR_PATH = /(["'`]?)([\w@-]+(?:\.[\w@-]+|\[\d+\])*)\1/g;

/**
 * Replaces a field's path, or the end of it, where a text writes it as a program does. A plain
 * word such as `email` is left alone, unless it is in quotes.
 */
export function replacePath(text: string, field: string, nameAt: (at: number) => string): string {
  const lastPart = field.slice(field.lastIndexOf('.') + 1);
  if (!field || text.length > MAX_TEXT_LENGTH || !text.includes(lastPart)) return text;
  return text.replace(NAME_OR_PATH, (found, quote: string, written: string, at: number) => {
    const path = written.replace(/\[(\d+)\]/g, '.$1');
    // A text that is nothing but the path is no sentence about it.
    const isTheField = `.${field}`.endsWith(`.${path}`) && /[a-z]/i.test(path) && found !== text;
    return isTheField && (quote || isMachineCode(path)) ? nameAt(at) : found;
  });
}
