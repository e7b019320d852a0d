import { decodeEntities } from '../../support/entities.js';
import { withoutTags } from './tags.js';
import { unwrap } from './wrappers.js';

const LINE_BREAK = /[\t-\r\u2028\u2029]\s*/g;
/** Terminal colours go whole, as they would leave `[32m` behind. */
const TERMINAL_COLOUR = /\p{Cc}\[[\d;]{0,20}m/gu;
/** Control characters and direction overrides. The marks and isolates of right-to-left text stay. */
const INVISIBLE = /[\p{Cc}\u202A-\u202E\u200B\uFEFF]/gu;

/** Makes one line of plain text, without a wrapper. Markup that is not inline stays, to be judged. */
export function tidy(raw: string): string {
  const line = decodeEntities(raw)
    .replace(LINE_BREAK, ' ')
    .replace(TERMINAL_COLOUR, '')
    .replace(INVISIBLE, '');
  return unwrap(withoutTags(line).trim());
}
