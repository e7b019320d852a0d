import { decodeEntities } from '../../support/entities.js';
import { withoutTags } from './tags.js';
import { unwrap } from './wrappers.js';

/* eslint-disable no-control-regex -- removing them is the point */
const LINE_BREAK = /[\t-\r\u2028\u2029]\s*/g;
/** Terminal colours go whole, as they would leave `[32m` behind. */
const TERMINAL_COLOUR = /\x1B\[[\d;]{0,20}m/g;
/** Control characters and direction overrides. The marks and isolates of right-to-left text stay. */
export const INVISIBLE = /[\0-\x1F\x7F-\x9F\u202A-\u202E\u200B\uFEFF]/g;

/** Finding a text's field, matching it and judging it all start by tidying it. */
let latest = { raw: '', text: '' };

/** Makes one line of plain text, without a wrapper. Markup that is not inline stays, to be judged. */
export function tidy(raw: string): string {
  if (raw === latest.raw) return latest.text;
  const line = decodeEntities(raw)
    .replace(LINE_BREAK, ' ')
    .replace(TERMINAL_COLOUR, '')
    .replace(INVISIBLE, '');
  latest = { raw, text: unwrap(withoutTags(line).trim()) };
  return latest.text;
}
