import { asString, type UnknownObject } from '../../support/values.js';

/** The row or line of an import that an entry is about. */
export function rowOf(entry: UnknownObject): number | undefined {
  // A parser gives a column with its line, and an exception its file.
  const isInSource = typeof entry.column === 'number' || 'file' in entry;
  const line = isInSource ? undefined : (entry.line ?? entry.lineNumber ?? entry.line_number);
  const row = entry.row ?? entry.rowNumber ?? entry.row_number ?? line;
  return Number.isInteger(row) || /^\d{1,9}$/.test(asString(row)) ? Number(row) : undefined;
}
