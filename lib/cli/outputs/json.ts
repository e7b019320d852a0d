import type { ErrorMessageJSON, Gap } from '../../index.js';
import { identityOf, joinGaps, type Row } from '../rows.js';

/** A row of `--json`, which is about one language. */
export interface JsonRow extends Pick<Row, 'method' | 'path' | 'status' | 'count'> {
  language: string;
  message: ErrorMessageJSON;
  gaps: Gap[];
}

/** Two failures may read differently in one language, and still be one row in another. */
export function toJsonRows(rows: Row[]): JsonRow[] {
  const joined = new Map<string, JsonRow>();
  for (const { method, path, status, count, readings } of rows) {
    for (const { language, message, gaps } of readings) {
      const key = JSON.stringify([method, path, status, language, identityOf(message)]);
      const row = joined.get(key) ?? { method, path, status, count: 0, language, message, gaps };
      joined.set(key, { ...row, count: row.count + count, gaps: joinGaps(row.gaps, gaps) });
    }
  }
  return [...joined.values()];
}
