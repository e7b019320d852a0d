import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { CommandError, fileError, firstLineOf } from '../command-error.js';

/** A file is parsed whole, which takes several times its size in memory. */
const MAX_FILE_MEGABYTES = 250;
const BOM = '\uFEFF';

/** How a file was saved, so that it can be written back in the same way. */
export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  hasBom: boolean;
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Playwright saves a HAR file as a ZIP archive if its name ends in `.zip`. */
const ARCHIVE_SIGNATURES = ['PK\x03\x04', '\x1f\x8b'];

function failure(file: string, verb: string, error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  const cause = SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? firstLineOf(error);
  return fileError(file, `It cannot be ${verb}: ${cause}.`);
}

export function readBytes(file: string): Buffer {
  try {
    const megabytes = fs.statSync(file).size / 2 ** 20;
    if (megabytes > MAX_FILE_MEGABYTES) {
      const cause = `It is too large: ${Math.ceil(megabytes)} MB, and the limit is ${MAX_FILE_MEGABYTES} MB.`;
      throw fileError(file, cause);
    }
    return fs.readFileSync(file);
  } catch (error) {
    throw failure(file, 'read', error);
  }
}

/** UTF-16 shows in its byte-order mark, or in the empty half of an ASCII character. */
function charsetOf([first, second]: Buffer): Encoding['charset'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split(/\r\n?|\n/).length;

export function readTextFile(file: string): { text: string; encoding: Encoding } {
  const bytes = readBytes(file);
  if (ARCHIVE_SIGNATURES.some((signature) => bytes.toString('latin1', 0, 4).startsWith(signature)))
    throw fileError(file, 'It is a compressed archive. Unpack it first.');

  const charset = charsetOf(bytes);
  const whole = new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  // Nothing tells which of the older encodings a file has, and a wrong guess would garble its texts.
  if (charset === 'utf-8' && !isUtf8(bytes)) {
    const line = lineAt(whole, whole.indexOf('\uFFFD'));
    throw fileError(file, `Line ${line} is not valid UTF-8. Save the file as UTF-8.`);
  }
  const hasBom = whole.startsWith(BOM);
  const text = hasBom ? whole.slice(1) : whole;
  if (!/\S/.test(text)) throw fileError(file, 'It is empty.');
  return { text, encoding: { charset, hasBom } };
}

function encode(text: string, { charset, hasBom }: Encoding): Buffer {
  const bytes = Buffer.from(hasBom ? BOM + text : text, charset === 'utf-8' ? 'utf8' : 'utf16le');
  return charset === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Writes a new file and then renames it, so that a failure leaves the old one as it was. */
function replaceFile(file: string, bytes: Buffer, mode: number | undefined): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, bytes);
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

export function writeTextFile(
  file: string,
  text: string,
  encoding: Encoding = { charset: 'utf-8', hasBom: false },
): void {
  const bytes = encode(text, encoding);
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (!old) return replaceFile(file, bytes, undefined);
    // A device such as /dev/stdout must not be replaced.
    if (!old.isFile()) return fs.writeFileSync(file, bytes);
    fs.accessSync(file, fs.constants.W_OK);
    replaceFile(fs.realpathSync(file), bytes, old.mode);
  } catch (error) {
    throw failure(file, 'written', error);
  }
}
