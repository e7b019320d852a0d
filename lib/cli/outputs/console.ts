import * as util from 'node:util';
import wrapAnsi from 'wrap-ansi';
import { redactText } from '../../debug/capture-secrets.js';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Control characters, and those that override the direction of what follows them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202E]/gu;
const MIN_TEXT_WIDTH = 20;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Keeps a text from a file from moving the cursor, changing colours or posing as another line. */
export const printable = (text: string): string =>
  text.replace(/\r?\n|\t/g, ' ').replace(UNPRINTABLE, escaped);

/** JSON that is safe to show in a terminal. `JSON.stringify` escapes only some control characters. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : escaped(character),
  );

export function print(stream: NodeJS.WriteStream, text: string): void {
  stream.write(`${text}\n`);
}

/** Lays text out for one stream. Only a terminal gets colours. */
export class Screen {
  private readonly hasColours: boolean;
  /** Output for a file or a pipe is not wrapped, so that `grep` finds a whole sentence. */
  private readonly width: number;

  constructor(private readonly stream: NodeJS.WriteStream) {
    // `styleText` came with Node 20.12.
    this.hasColours = stream.isTTY && stream.hasColors() && 'styleText' in util;
    this.width = (stream.isTTY && stream.columns) || Infinity;
  }

  /** Makes a text printable, and gives it a style. */
  text(text: string, style?: Style): string {
    const plain = printable(text);
    return style && plain && this.hasColours
      ? util.styleText(style, plain, { validateStream: false })
      : plain;
  }

  /** Wraps a text to the window. Its later lines start under the first one, after the prefix. */
  line(prefix: string, text: string): string {
    const indent = util.stripVTControlCharacters(prefix).length;
    if (this.width === Infinity) return prefix + text;
    const wrapped = wrapAnsi(text, Math.max(MIN_TEXT_WIDTH, this.width - indent), { hard: true });
    return prefix + wrapped.replaceAll('\n', `\n${' '.repeat(indent)}`);
  }

  print(lines: string[]): void {
    print(this.stream, lines.join('\n'));
  }
}

/** Tells of something that was left out. It goes to standard error, so that JSON stays JSON. */
export function warn(warning: string): void {
  const screen = new Screen(process.stderr);
  screen.print([screen.line(screen.text('Warning: ', 'yellow'), screen.text(redactText(warning)))]);
}
